package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;

/** Whether a shell is a plain strip, which bends about one axis and does not twist. */
final class Strips {
    /** The sine of the angle up to which two directions are parallel. */
    private static final double PARALLEL = 0.02;

    private final Model model;
    private final Adjacency adjacency;
    private final BitSet constrained;

    /** For each node, a bit for each of its own directions in which some step holds or loads it. Held rotations do not count. */
    private final int[] actions;

    Strips(Model model, Adjacency adjacency) {
        this.model = model;
        this.adjacency = adjacency;
        constrained = ConstrainedNodes.all(model);
        actions = new int[model.mesh().nodeCount()];
        for (Step step : model.steps()) {
            step.loads(Load.Support.class).stream()
                    .filter(support -> support.direction() < 3)
                    .forEach(support -> actions[support.node()] |= 1 << support.direction());
            step.loads(Load.Force.class).forEach(force -> actions[force.node()] |= 1 << force.direction());
        }
    }

    /**
     * It is if it stands alone, is a flat mesh of rectangles, and every node that is held or loaded across it lies in a row
     * of such nodes that runs over its whole width.
     */
    boolean oneWay(int[] elements) {
        Mesh mesh = model.mesh();
        if (!mesh.type(elements[0]).shape().box()) {
            return false;
        }
        Vec3 first = edge(mesh, elements[0], 0);
        Vec3 second = edge(mesh, elements[0], 1);
        Vec3 normal = first.cross(second);
        boolean rectangles = Math.abs(first.dot(second)) < PARALLEL
                && Arrays.stream(elements)
                        .allMatch(element -> IntStream.range(0, 4)
                                .mapToObj(side -> edge(mesh, element, side))
                                .allMatch(side -> Math.min(
                                                side.cross(first).norm(),
                                                side.cross(second).norm())
                                        < PARALLEL));
        if (!rectangles) {
            return false;
        }
        int[] nodes = mesh.nodesOf(elements);
        IntHashSet own = IntHashSet.from(elements);
        IntHashSet touched = IntHashSet.from(
                Arrays.stream(nodes).filter(node -> actedAcross(node, normal)).toArray());
        return Arrays.stream(nodes)
                        .flatMap(node -> Arrays.stream(adjacency.elementsAt(node)))
                        .allMatch(own::contains)
                && Arrays.stream(nodes).noneMatch(constrained::get)
                && Stream.of(first, second)
                        .anyMatch(width -> Arrays.stream(elements)
                                .allMatch(element -> IntStream.range(0, 4)
                                        .filter(side -> edge(mesh, element, side)
                                                        .cross(width)
                                                        .norm()
                                                < PARALLEL)
                                        .allMatch(side -> touched.contains(mesh.node(element, side))
                                                == touched.contains(mesh.node(element, (side + 1) % 4)))));
    }

    private static Vec3 edge(Mesh mesh, int element, int side) {
        return mesh.position(mesh.node(element, (side + 1) % 4))
                .minus(mesh.position(mesh.node(element, side)))
                .unit();
    }

    /** Whether a support or a nodal force moves the node out of the plane, or a moment acts on it. */
    private boolean actedAcross(int node, Vec3 normal) {
        return IntStream.range(0, Model.FREEDOMS)
                .filter(direction -> (actions[node] >> direction & 1) != 0)
                .anyMatch(direction -> direction > 2
                        || Math.abs(model.direction(node, direction).dot(normal)) > PARALLEL);
    }
}
