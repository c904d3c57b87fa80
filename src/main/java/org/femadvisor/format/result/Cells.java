package org.femadvisor.format.result;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;

/** The numbers by which the field files know each shape, and the order in which they list its nodes. */
record Cells(int frd, int vtk) {
    /** The .frd format lists the midside nodes of the upright edges before those of the top. */
    private static final int[] FRD_HEX20 = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 16, 17, 18, 19, 12, 13, 14, 15};

    private static final int[] FRD_WEDGE15 = {0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 13, 14, 9, 10, 11};

    /**
     * In VTK 9.1 the normal of a wedge's first triangle points away from the second, and in a deck towards it. VTK 9.7 has
     * the deck's order, and a file cannot say which one it follows.
     */
    private static final int[] VTK_WEDGE6 = {0, 2, 1, 3, 5, 4};

    private static final int[] VTK_WEDGE15 = {0, 2, 1, 3, 5, 4, 8, 7, 6, 11, 10, 9, 12, 14, 13};

    static Cells of(Shape shape) {
        return switch (shape) {
            case POINTS, LINE2 -> new Cells(11, 3);
            case LINE3 -> new Cells(12, 21);
            case TRI3 -> new Cells(7, 5);
            case TRI6 -> new Cells(8, 22);
            case QUAD4 -> new Cells(9, 9);
            case QUAD8 -> new Cells(10, 23);
            case TET4 -> new Cells(3, 10);
            case TET10 -> new Cells(6, 24);
            case WEDGE6 -> new Cells(2, 13);
            case WEDGE15 -> new Cells(5, 26);
            case HEX8 -> new Cells(1, 12);
            case HEX20 -> new Cells(4, 25);
        };
    }

    static int[] frdNodes(Mesh mesh, int element) {
        int[] nodes = mesh.nodes(element);
        return switch (mesh.type(element).shape()) {
            case HEX20 -> reordered(nodes, FRD_HEX20);
            case WEDGE15 -> reordered(nodes, FRD_WEDGE15);
            default -> nodes;
        };
    }

    static int[] vtkNodes(Mesh mesh, int element) {
        int[] nodes = mesh.nodes(element);
        return switch (mesh.type(element).shape()) {
            case WEDGE6 -> reordered(nodes, VTK_WEDGE6);
            case WEDGE15 -> reordered(nodes, VTK_WEDGE15);
            default -> nodes;
        };
    }

    private static int[] reordered(int[] nodes, int[] order) {
        return Arrays.stream(order).map(index -> nodes[index]).toArray();
    }

    /** The elements that can be drawn. */
    static int[] drawn(Mesh mesh) {
        return IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.type(element).shape() != Shape.POINTS || mesh.nodes(element).length == 2)
                .toArray();
    }
}
