package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Adjacency;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Mesh;
import org.femadvisor.fem.model.Model;

/** Whether a shell is a plain strip, which bends about one axis and does not twist. */
final class Spanning {
    /** The sine of the angle up to which two directions are parallel. */
    private static final double SLACK = 0.02;

    private Spanning() {}

    /**
     * It is if it stands alone, is a flat mesh of rectangles, and every node that is held or loaded across it lies in a row
     * of such nodes that runs over its whole width.
     */
    static boolean oneWay(Model model, Adjacency adjacency, int[] elements) {
        Mesh mesh = model.mesh();
        if (!mesh.type(elements[0]).shape().box()) {
            return false;
        }
        Vec3 first = edge(mesh, elements[0], 0);
        Vec3 second = edge(mesh, elements[0], 1);
        Vec3 normal = first.cross(second);
        boolean rectangles = Math.abs(first.dot(second)) < SLACK
                && Arrays.stream(elements)
                        .allMatch(element -> IntStream.range(0, 4)
                                .mapToObj(side -> edge(mesh, element, side))
                                .allMatch(side -> Math.min(
                                                side.cross(first).norm(),
                                                side.cross(second).norm())
                                        < SLACK));
        if (!rectangles) {
            return false;
        }
        int[] nodes = mesh.nodesOf(elements);
        IntHashSet own = IntHashSet.from(elements);
        IntHashSet touched = IntHashSet.from(model.steps().stream()
                .flatMap(step -> step.loads().stream())
                .mapToInt(load -> across(model, load, normal))
                .toArray());
        return Arrays.stream(nodes)
                        .flatMap(node -> Arrays.stream(adjacency.elementsAt(node)))
                        .allMatch(own::contains)
                && model.constraints().stream()
                        .flatMapToInt(Constraint::members)
                        .noneMatch(node -> Arrays.binarySearch(nodes, node) >= 0)
                && Stream.of(first, second)
                        .anyMatch(width -> Arrays.stream(elements)
                                .allMatch(element -> IntStream.range(0, 4)
                                        .filter(side -> edge(mesh, element, side)
                                                        .cross(width)
                                                        .norm()
                                                < SLACK)
                                        .allMatch(side -> touched.contains(mesh.node(element, side))
                                                == touched.contains(mesh.node(element, (side + 1) % 4)))));
    }

    private static Vec3 edge(Mesh mesh, int element, int side) {
        return mesh.position(mesh.node(element, (side + 1) % 4))
                .minus(mesh.position(mesh.node(element, side)))
                .unit();
    }

    /** The node that a support or a nodal force moves out of the plane, or that a moment acts on; else -1. */
    private static int across(Model model, Load load, Vec3 normal) {
        if (load instanceof Load.Support support && support.direction() < 3) {
            return Math.abs(model.direction(support.node(), support.direction()).dot(normal)) > SLACK
                    ? support.node()
                    : -1;
        }
        return load instanceof Load.Force force
                        && (force.direction() > 2
                                || Math.abs(model.direction(force.node(), force.direction())
                                                .dot(normal))
                                        > SLACK)
                ? force.node()
                : -1;
    }
}
