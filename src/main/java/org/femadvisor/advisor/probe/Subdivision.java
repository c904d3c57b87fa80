package org.femadvisor.advisor.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;

/** The halving of a reference cell. */
final class Subdivision {
    /** The children that hold no corner of their parent. Each corner is the middle between two of the parent's. */
    private static final Map<Shape, List<String>> INNER = Map.of(
            Shape.TRI3, List.of("01 12 20"),
            Shape.WEDGE6, List.of("01 12 20 04 15 23", "04 15 23 34 45 53"),
            Shape.TET4, List.of("02 13 01 12", "02 13 12 23", "02 13 23 03", "02 13 03 01"));

    private Subdivision() {}

    static Shape quadratic(Shape shape) {
        return Arrays.stream(Shape.values())
                .filter(other -> other.quadratic() && other.linear() == shape.linear())
                .findFirst()
                .orElseThrow();
    }

    /** For each child, the nodes of a quadratic element in the parent's reference coordinates. */
    static List<List<Vec3>> children(Shape parent) {
        Shape cell = parent.linear();
        List<List<Vec3>> children = new ArrayList<>();
        IntStream.range(0, cell.nodeCount())
                .forEach(corner -> children.add(IntStream.range(0, cell.nodeCount())
                        .mapToObj(other -> middle(cell, corner, other))
                        .collect(Collectors.toCollection(ArrayList::new))));
        INNER.getOrDefault(cell, List.of())
                .forEach(codes -> children.add(Arrays.stream(codes.split(" "))
                        .map(code -> middle(cell, code.charAt(0) - '0', code.charAt(1) - '0'))
                        .collect(Collectors.toCollection(ArrayList::new))));
        for (List<Vec3> nodes : children) {
            if (Quadrature.of(cell, 1)
                            .get(0)
                            .jacobian(nodes.stream()
                                    .flatMapToDouble(node -> Arrays.stream(node.toArray()))
                                    .toArray())
                    < 0) {
                Collections.swap(nodes, 0, 1);
            }
            IntStream.range(0, cell.edgeCount())
                    .forEach(edge -> nodes.add(nodes.get(cell.edgeEnd(edge, 0))
                            .plus(nodes.get(cell.edgeEnd(edge, 1)))
                            .times(0.5)));
        }
        return children;
    }

    private static Vec3 middle(Shape cell, int a, int b) {
        return cell.node(a).plus(cell.node(b)).times(0.5);
    }
}
