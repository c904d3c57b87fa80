package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.IdleRotation;
import org.femadvisor.advisor.fact.LoadArrival;
import org.femadvisor.advisor.fact.Resultant;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Freedoms;
import org.femadvisor.fem.space.Space;
import org.femadvisor.format.inp.Reading;

/** Where loads arrive and what they sum to. */
public final class LoadFacts {
    /** A card with more lines than this spreads one load over nodes or faces, and is measured as a whole. */
    private static final int FEW_LINES = 6;

    /** The share of the summed magnitudes by which a repair may change a resultant through rounding. */
    private static final double SAME_RESULTANT = 1e-3;

    /** The force and the moment about the origin, with the summed magnitudes of what makes up each. */
    private record LoadSum(Vec3 force, Vec3 moment, double forceScale, double momentScale) {}

    private final Model model;
    private final Mesh mesh;
    private final Freedoms freedoms;
    private final UnaryOperator<Place> cardOf;
    private final Set<Place> seen = new HashSet<>();
    private final List<Fact> facts = new ArrayList<>();

    LoadFacts(Reading reading, Freedoms freedoms) {
        this.model = reading.model();
        this.mesh = model.mesh();
        this.freedoms = freedoms;
        cardOf = reading.deck().cardFinder();
    }

    List<Fact> facts() {
        for (Step step : model.steps()) {
            if (!step.procedure().mechanical()) {
                continue;
            }
            BitSet held = new BitSet();
            step.loads(Load.Support.class).stream()
                    .filter(support -> support.direction() < Model.FREEDOMS)
                    .forEach(support -> held.set(Model.freedom(support.node(), support.direction())));
            idleRotations(step, held);
            List<Load> loads = step.loads().stream()
                    .filter(load -> !kind(load).isEmpty() && load.magnitude().value() != 0)
                    .toList();
            if (!loads.isEmpty() && step.procedure().kind() != Procedure.Kind.FREQUENCY) {
                arrivals(step, loads, held);
                facts.add(resultant(step, loads.get(0)));
            }
        }
        return facts;
    }

    /** Whether two versions of a model carry the same force and moment in every step. */
    public static boolean sameResultants(Model first, Model second) {
        return first.steps().size() == second.steps().size()
                && IntStream.range(0, first.steps().size()).allMatch(step -> {
                    LoadSum before = sum(first, first.steps().get(step));
                    LoadSum after = sum(second, second.steps().get(step));
                    return after.force().minus(before.force()).norm() <= SAME_RESULTANT * before.forceScale()
                            && after.moment().minus(before.moment()).norm() <= SAME_RESULTANT * before.momentScale();
                });
    }

    private static String kind(Load load) {
        if (load instanceof Load.Force force) {
            return force.direction() < 3 ? "force" : "moment";
        }
        if (load instanceof Load.OnFace || load instanceof Load.OnBeam) {
            return "pressure";
        }
        return load instanceof Load.OnBody ? "body" : "";
    }

    private void arrivals(Step step, List<Load> loads, BitSet held) {
        AppliedLoads applied = new AppliedLoads(Space.of(model), step);
        double[] forces = new double[model.freedomCount()];
        for (List<Load> card : grouped(loads, load -> kind(load) + cardOf.apply(load.place()))) {
            Collection<List<Load>> lines = grouped(card, load -> load.place().toString());
            for (List<Load> group : lines.size() > FEW_LINES ? List.of(card) : lines) {
                if (seen.add(group.get(0).place()) && seen.size() < 2000) {
                    group.forEach(
                            load -> applied.add(forces, load, load.magnitude().value(), null));
                    facts.add(arrival(step, group, lines.size() <= FEW_LINES, forces, held));
                }
            }
        }
    }

    private static <T> Collection<List<T>> grouped(List<T> items, Function<T, String> key) {
        return items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Sorts the nodal forces by what they meet, and clears them for the next group. */
    private LoadArrival arrival(Step step, List<Load> group, boolean oneLine, double[] forces, BitSet held) {
        int[] nodes =
                group.stream().flatMapToInt(load -> load.nodes(mesh)).distinct().toArray();
        double onOrphans = 0;
        double onAbsent = 0;
        double onHeld = 0;
        double onFree = 0;
        for (int node : nodes) {
            boolean orphan = IntStream.range(0, Model.FREEDOMS).noneMatch(direction -> freedoms.has(node, direction));
            for (int direction = 0; direction < Model.FREEDOMS; direction++) {
                Vec3 along = model.direction(node, direction);
                double size = Math.abs(
                        Vec3.of(forces, Model.freedom(node, direction / 3 * 3)).dot(along));
                boolean absent = !freedoms.has(node, direction / 3 * 3 + along.dominant());
                if (orphan) {
                    onOrphans += size;
                } else if (absent) {
                    onAbsent += size;
                } else if (held.get(Model.freedom(node, direction))) {
                    onHeld += size;
                } else {
                    onFree += size;
                }
            }
            Arrays.fill(forces, Model.freedom(node, 0), Model.freedom(node + 1, 0), 0);
        }
        double total = Math.max(onOrphans + onAbsent + onHeld + onFree, Double.MIN_NORMAL);
        Load first = group.get(0);
        return new LoadArrival(
                first.place(),
                step.number(),
                kind(first),
                nodes.length,
                oneLine,
                first.magnitude().value(),
                onHeld / total,
                onAbsent / total,
                onOrphans / total);
    }

    private void idleRotations(Step step, BitSet held) {
        List<Load.Support> idle = step.loads(Load.Support.class).stream()
                .filter(support -> support.holdsRotation()
                        && freedoms.has(support.node(), 0)
                        && !freedoms.has(support.node(), 5)
                        && !seen.contains(support.place()))
                .toList();
        for (List<Load.Support> line : grouped(
                idle,
                support -> cardOf.apply(support.place()) + " "
                        + (support.magnitude().value() != 0))) {
            line.forEach(support -> seen.add(support.place()));
            facts.add(new IdleRotation(
                    line.get(0).place(),
                    (int) line.stream().mapToInt(Load.Support::node).distinct().count(),
                    line.get(0).magnitude().value() != 0,
                    line.stream()
                            .allMatch(support -> held.get(
                                            Model.freedom(support.node(), 0), Model.freedom(support.node(), 3))
                                    .isEmpty())));
        }
    }

    private static LoadSum sum(Model model, Step step) {
        Mesh mesh = model.mesh();
        double[] forces = AppliedLoads.atEnd(model, step);
        // Forces on a rotation node are moments, and radial forces on a ring cancel.
        Set<Integer> turning = model.constraints(Constraint.Rigid.class).stream()
                .map(Constraint.Rigid::rotationNode)
                .collect(Collectors.toSet());
        boolean ring = mesh.elementCount() > 0 && mesh.family(0) == Family.AXISYMMETRIC;
        Vec3 force = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        double forceScale = 0;
        double momentScale = 0;
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vec3 own = Vec3.of(forces, Model.freedom(node, 0));
            boolean turns = !turning.isEmpty() && turning.contains(node);
            Vec3 couple = turns ? own : mesh.position(node).cross(own).plus(Vec3.of(forces, Model.freedom(node, 3)));
            if (!turns) {
                force = force.plus(ring ? new Vec3(0, own.y(), 0) : own);
            }
            moment = moment.plus(ring ? Vec3.ZERO : couple);
            forceScale += own.norm();
            momentScale += couple.norm();
        }
        return new LoadSum(force, moment, forceScale, momentScale);
    }

    private Resultant resultant(Step step, Load first) {
        LoadSum sum = sum(model, step);
        return new Resultant(
                cardOf.apply(first.place()),
                step.number(),
                Words.vector(sum.force(), sum.forceScale()) + Words.unit("force"),
                Words.vector(sum.moment(), sum.momentScale()) + Words.unit("moment"),
                sum.force().norm());
    }
}
