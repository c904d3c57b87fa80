package org.femadvisor.fem.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;

/** Joins the nodes of the solids to the nodes of the deck, which keep the loads, the supports and whatever else is attached. */
final class Ties {
    private final Model model;
    private final Mesh mesh;
    private final List<Constraint> constraints;
    private final Map<Integer, Frame> frames;

    /** The mesh is the expanded one, and gains the nodes that carry further freedoms. */
    Ties(Model model, Mesh mesh) {
        this.model = model;
        this.mesh = mesh;
        constraints = new ArrayList<>(model.constraints());
        frames = new HashMap<>(model.frames());
    }

    List<Constraint> constraints() {
        return constraints;
    }

    Map<Integer, Frame> frames() {
        return frames;
    }

    /** A new node at the place of one of the deck's, with its axes. */
    private int spare(int node) {
        int spare = mesh.addNode(Expansion.PREFIX, mesh.nodeCount(), mesh.position(node));
        if (frames.containsKey(node)) {
            frames.put(spare, frames.get(node));
        }
        return spare;
    }

    private static Stream<Constraint.Term> terms(int node, Vec3 coefficients) {
        return IntStream.range(0, 3)
                .map(k -> (coefficients.dominant() + k) % 3)
                .mapToObj(k -> new Constraint.Term(node, k, coefficients.get(k)));
    }

    private void equate(Place place, int node, int direction, Stream<Constraint.Term> sum) {
        constraints.add(new Constraint.Equation(
                place,
                Stream.concat(Stream.of(new Constraint.Term(node, direction, -1)), sum)
                        .toList()));
    }

    /**
     * The node moves as its section's corners do on average, even if it lies off their centre. Where a shell has a third
     * point, CalculiX weights the three -1/2, 2 and -1/2.
     */
    void follow(Place place, int node, Slice slice) {
        int[] corners = slice.corners();
        Integer middle = slice.points().get(Vec3.ZERO);
        for (int k = 0; k < 3; k++) {
            Vec3 along = model.direction(node, k);
            Stream<Constraint.Term> outer = Arrays.stream(corners)
                    .boxed()
                    .flatMap(corner -> terms(corner, along.times(middle == null ? 1.0 / corners.length : -0.5)));
            equate(place, node, k, middle == null ? outer : Stream.concat(outer, terms(middle, along.times(2))));
        }
    }

    /** Makes a node for each midside point of a section, whose translations are how far that bulges from its corners. */
    IntStream bulges(Place place, int node, Slice slice) {
        IntStream.Builder carriers = IntStream.builder();
        slice.sides().forEach((middle, ends) -> {
            int carrier = spare(node);
            for (int k = 0; k < 3; k++) {
                Vec3 along = model.direction(node, k);
                equate(
                        place,
                        carrier,
                        k,
                        Stream.concat(
                                terms(middle, along), ends.stream().flatMap(end -> terms(end, along.times(-0.5)))));
            }
            carriers.add(carrier);
        });
        return carriers.build();
    }

    /**
     * Makes a node with the rotation that fits a section's corners best. The section stays free to deform. A shell has no
     * rotation about an axis close to its normal.
     */
    int meanRotation(Place place, int node, Slice slice) {
        int carrier = spare(node);
        int[] corners = slice.corners();
        Vec3 centre = mesh.centre(corners);
        Cut cut = slice.cut();
        Vec3 first = cut.shell() ? cut.second().perpendicular() : cut.first();
        List<Vec3> principal = cut.shell()
                ? List.of(first, first.cross(cut.second()))
                : List.of(first, first.cross(cut.second()), cut.second());
        for (int k = 0; k < 3; k++) {
            Vec3 given = model.direction(node, k);
            boolean drilling = cut.shell() && Math.abs(given.dot(cut.second())) > 0.999;
            Vec3 overInertia = principal.stream()
                    .map(axis -> axis.times(axis.dot(given)
                            / Arrays.stream(corners)
                                    .mapToDouble(corner -> Math.pow(
                                            mesh.position(corner)
                                                    .minus(centre)
                                                    .across(axis)
                                                    .norm(),
                                            2))
                                    .sum()))
                    .reduce(Vec3.ZERO, Vec3::plus);
            equate(
                    place,
                    carrier,
                    3 + k,
                    drilling
                            ? Stream.empty()
                            : Arrays.stream(corners)
                                    .boxed()
                                    .flatMap(corner -> terms(
                                            corner,
                                            overInertia.cross(
                                                    mesh.position(corner).minus(centre)))));
        }
        return carrier;
    }

    /** Makes a node at the end of a rigid arm. */
    int outrigger(Place place, int node, Vec3 arm) {
        int end = spare(node);
        mesh.move(end, mesh.position(node).plus(arm));
        constraints.add(new Constraint.Rigid(place, node, -1, new int[] {end}, 0b111, false));
        return end;
    }

    /** A rigid body that may swell: evenly, or along each of its two axes if it is one flat face of beams. */
    void knot(Place place, int node, List<Slice> slices) {
        List<Cut> cuts = slices.stream().map(Slice::cut).toList();
        Cut lead = cuts.get(0);
        Vec3 along = lead.first().cross(lead.second());
        boolean flat = cuts.stream().noneMatch(Cut::shell)
                && cuts.stream()
                        .allMatch(cut ->
                                cut.first().cross(cut.second()).cross(along).norm() < 1e-5);
        constraints.add(new Constraint.Rigid(
                place,
                node,
                -1,
                slices.stream().flatMapToInt(Slice::nodes).toArray(),
                0b111,
                false,
                new Constraint.Swelling(spare(node), flat ? List.of(lead.first(), lead.second()) : List.of())));
    }

    /** Holds the turn of a knot about the line on which all its points lie, since nothing resists that. */
    void holdTurn(Place place, int node, Vec3 line) {
        constraints.add(new Constraint.Equation(
                place,
                IntStream.range(0, 3)
                        .mapToObj(k -> new Constraint.Term(
                                node, 3 + k, model.direction(node, k).dot(line)))
                        .sorted(Comparator.comparingDouble(term -> -Math.abs(term.coefficient())))
                        .toList()));
    }
}
