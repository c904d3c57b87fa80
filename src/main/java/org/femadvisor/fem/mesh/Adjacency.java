package org.femadvisor.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Incidence;

/** Which continuum elements and shells meet at which faces or edges. */
public final class Adjacency {
    private static final int MOST_SIDES = 6;

    private final Mesh mesh;
    private final Incidence atNode;
    private final int[] neighbours;

    public Adjacency(Mesh mesh) {
        this.mesh = mesh;
        atNode = Incidence.of(mesh.nodeCount(), mesh.elementCount(), mesh::nodes);
        neighbours = new int[MOST_SIDES * mesh.elementCount()];
        IntStream.range(0, mesh.elementCount()).parallel().forEach(element -> {
            for (int side = 0; side < mesh.type(element).shape().faceCount(); side++) {
                neighbours[MOST_SIDES * element + side] = search(element, side);
            }
        });
    }

    private int search(int element, int side) {
        Shape shape = mesh.type(element).shape();
        int count = shape.faceShape(side).cornerCount();
        int first = mesh.node(element, shape.faceNode(side, 0));
        for (int k = 1; k < count; k++) {
            first = leastShared(first, mesh.node(element, shape.faceNode(side, k)));
        }
        for (int i = atNode.start()[first]; i < atNode.start()[first + 1]; i++) {
            int other = atNode.lists()[i];
            Shape its = mesh.type(other).shape();
            boolean shares = other != element && its.dimension() == shape.dimension();
            for (int k = count - 1; shares && k >= 0; k--) {
                int corner = mesh.node(element, shape.faceNode(side, k));
                shares = corner == first || hasCorner(other, its, corner);
            }
            if (shares) {
                return other;
            }
        }
        return -1;
    }

    private boolean hasCorner(int element, Shape shape, int node) {
        for (int corner = shape.cornerCount() - 1; corner >= 0; corner--) {
            if (mesh.node(element, corner) == node) {
                return true;
            }
        }
        return false;
    }

    /** Of two nodes the one with fewer elements. A search from there avoids the centre of a fan. */
    public int leastShared(int node, int other) {
        return atNode.count(other) < atNode.count(node) ? other : node;
    }

    public int[] elementsAt(int node) {
        return atNode.at(node);
    }

    /** An element of the same dimension across the side, or -1. */
    public int neighbour(int element, int side) {
        return neighbours[MOST_SIDES * element + side];
    }

    /** The sides of some elements that have no neighbour. */
    public List<Face> skin(int[] elements) {
        List<Face> skin = new ArrayList<>();
        for (int element : elements) {
            for (int side = 0; side < mesh.type(element).shape().faceCount(); side++) {
                if (neighbour(element, side) < 0) {
                    skin.add(new Face(element, side));
                }
            }
        }
        return skin;
    }
}
