package org.femadvisor.fem.space;

import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Mesh;

/** One function for each node, as a deck's elements have them. */
public record NodalInterpolation(Mesh mesh) implements Interpolation {
    @Override
    public int functionCount() {
        return mesh.nodeCount();
    }

    @Override
    public Basis basis(int element) {
        return new NodalBasis(mesh.type(element).shape());
    }

    @Override
    public int[] functions(int element) {
        return mesh.nodes(element);
    }

    @Override
    public Basis basis(Face face) {
        return new NodalBasis(mesh.shape(face));
    }

    @Override
    public int[] functions(Face face) {
        return mesh.nodes(face);
    }

    @Override
    public int[] nodes(int function) {
        return new int[] {function};
    }
}
