package org.femadvisor.format.result;

import java.util.stream.IntStream;
import org.femadvisor.fem.model.Mesh;
import org.femadvisor.fem.model.Shape;

/** The numbers by which the field files know each shape. */
record Cells(int frd, int vtk) {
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

    /** The elements that can be drawn. */
    static int[] drawn(Mesh mesh) {
        return IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.type(element).shape() != Shape.POINTS || mesh.nodes(element).length == 2)
                .toArray();
    }
}
