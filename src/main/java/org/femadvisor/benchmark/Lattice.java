package org.femadvisor.benchmark;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Shape;

/** Writes the cards of a structured mesh: bricks on a box, or eight-node shells on a surface. */
final class Lattice {
    private final int[] cells;
    private final Shape shape;

    /** Steps of the lattice to a cell. */
    private final int pitch;

    Lattice(Shape shape, int... cells) {
        this.shape = shape;
        this.cells = Arrays.copyOf(cells, 3);
        pitch = shape.quadratic() ? 2 : 1;
    }

    private int points(int axis) {
        return pitch * cells[axis] + 1;
    }

    private int number(int i, int j, int k) {
        return 1 + i + points(0) * (j + points(1) * k);
    }

    /** Its place in the unit cube. */
    private Vec3 place(int number) {
        int index = number - 1;
        return new Vec3(
                index % points(0) / (points(0) - 1.0),
                index / points(0) % points(1) / (points(1) - 1.0),
                Math.floorDiv(index, points(0) * points(1)) / Math.max(1.0, points(2) - 1));
    }

    private IntStream nodes() {
        return IntStream.range(0, points(0) * points(1) * points(2))
                .filter(index -> index % points(0) % pitch
                                + index / points(0) % points(1) % pitch
                                + index / (points(0) * points(1)) % pitch
                        < 2)
                .map(index -> index + 1);
    }

    int elementCount() {
        return cells[0] * cells[1] * Math.max(1, cells[2]);
    }

    /** The nodes as ALL and the elements as BODY. */
    String cards(String type, UnaryOperator<Vec3> map) {
        StringBuilder text = new StringBuilder("*NODE, NSET=ALL\n");
        nodes().forEach(node -> {
            Vec3 at = map.apply(place(node));
            text.append(node)
                    .append(", ")
                    .append((float) at.x())
                    .append(", ")
                    .append((float) at.y())
                    .append(", ")
                    .append((float) at.z())
                    .append('\n');
        });
        text.append("*ELEMENT, TYPE=").append(type).append(", ELSET=BODY\n");
        for (int cell = 0; cell < elementCount(); cell++) {
            text.append(cell + 1);
            for (int a = 0; a < shape.nodeCount(); a++) {
                Vec3 own = shape.node(a)
                        .plus(new Vec3(1, 1, shape.dimension() - 2))
                        .times(pitch / 2.0);
                text.append(a == 15 ? ",\n" : ", ")
                        .append(number(
                                pitch * (cell % cells[0]) + (int) own.x(),
                                pitch * (cell / cells[0] % cells[1]) + (int) own.y(),
                                pitch * (cell / (cells[0] * cells[1])) + (int) own.z()));
            }
            text.append('\n');
        }
        return text.toString();
    }

    String nodeSet(String name, Predicate<Vec3> where) {
        return "*NSET, NSET=" + name + "\n"
                + nodes().filter(node -> where.test(place(node)))
                        .mapToObj(node -> node + "\n")
                        .collect(Collectors.joining());
    }
}
