package org.femadvisor.fem.element.discrete;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;

/** How far a spring is stretched by small displacements of its freedoms. */
public final class SpringElongation {
    private SpringElongation() {}

    /** The coefficients, in the order of {@link Space#freedoms}. */
    public static double[] of(Model model, int element) {
        Mesh mesh = model.mesh();
        int[] nodes = mesh.nodes(element);
        if (mesh.family(element) == Family.AXIAL_SPRING) {
            Vec3 along = mesh.position(nodes[1]).minus(mesh.position(nodes[0])).unit();
            return between(along, along);
        }
        Section section = Objects.requireNonNull(model.section(element));
        int[] directions = Objects.requireNonNull(section.spring()).directions();
        Frame frame = section.orientation();
        // Both dialects count the first node's displacement less the second's.
        if (frame == null) {
            return Arrays.copyOf(new double[] {1, -1}, nodes.length);
        }
        IntFunction<Vec3> direction = end -> frame.axesAt(mesh.position(nodes[end]))[directions[end] % 3];
        return nodes.length == 1
                ? direction.apply(0).toArray()
                : Vectors.scaled(-1, between(direction.apply(0), direction.apply(1)));
    }

    static double[] between(Vec3 first, Vec3 second) {
        return new double[] {-first.x(), -first.y(), -first.z(), second.x(), second.y(), second.z()};
    }
}
