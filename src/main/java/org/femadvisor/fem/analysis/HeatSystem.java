package org.femadvisor.fem.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.SparsePattern;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembler;
import org.femadvisor.fem.assembly.HeatLoads;
import org.femadvisor.fem.assembly.Reduction;
import org.femadvisor.fem.assembly.Relation;
import org.femadvisor.fem.assembly.Relations;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.element.Conductor;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.jspecify.annotations.Nullable;

/** The conduction of heat in one step, by backward Euler's rule. Vectors on its freedoms are as {@link HeatLoads} has them. */
final class HeatSystem {
    private static final int MOST_ITERATIONS = 200;

    private final Assembler assembler;
    private final Model model;
    private final Step step;
    private final Tally tally;
    private final HeatLoads loads;
    private final int[] conductors;
    private final int[] nodes;
    /** The nodes whose change of temperature counts as no stored heat. */
    private final int[] withoutCapacity;

    private final double[] start;
    private final Reduction reduction;
    private final SparsePattern pattern;
    private final boolean transientHeat;
    private final PlasticHeat plastic;
    private @Nullable Stiffness stiffness;
    private @Nullable Factorisation factor;
    private double[] settled;
    private double[] guess;
    private double[] rate = {};
    private double[] flows = {};
    private double time;
    private double target;
    private double range;

    HeatSystem(Assembler assembler, Step step, Configuration state, Tally tally) {
        this.assembler = assembler;
        this.step = step;
        this.tally = tally;
        model = assembler.elements().model();
        loads = new HeatLoads(model, step);
        conductors = IntStream.range(0, model.mesh().elementCount())
                .filter(element -> Conductor.conducts(model, element))
                .toArray();
        nodes = model.mesh().nodesOf(conductors);
        withoutCapacity = model.physics().methods().heldNodesStoreHeat()
                ? new int[0]
                : step.loads(Load.Support.class).stream()
                        .filter(support -> support.direction() == Load.THERMAL)
                        .mapToInt(Load.Support::node)
                        .toArray();
        start = state.temperature();
        settled = start;
        guess = start;
        transientHeat = step.procedure().transientHeat();
        plastic = new PlasticHeat(
                assembler.elements(), state, transientHeat && step.procedure().mechanical());
        List<Relation> relations = Relations.ofTemperatures(model, step.loads(Load.Support.class));
        BitSet driven = new BitSet();
        driven.set(0, relations.size());
        BitSet resisted = new BitSet();
        Arrays.stream(HeatLoads.freedoms(nodes)).forEach(resisted::set);
        reduction = new Reduction(model.freedomCount(), relations, driven, resisted);
        pattern = reduction.pattern(Arrays.stream(conductors)
                .mapToObj(element -> HeatLoads.freedoms(model.mesh().nodes(element))));
    }

    int unknowns() {
        return reduction.size();
    }

    Optional<Stop> flaw() {
        if (!Double.isFinite(model.physics().radiation() + model.physics().absoluteZero())
                && step.loads(Load.Heat.class).stream().anyMatch(load -> load.way() == Load.Way.RADIATION)) {
            return Optional.of(
                    new Stop(step, "radiation needs *PHYSICAL CONSTANTS with ABSOLUTE ZERO and STEFAN BOLTZMANN"));
        }
        return conductors.length == 0 ? Optional.of(new Stop(step, "no element has a conductivity")) : Optional.empty();
    }

    /** Sets the end of the next increment, as a share of the step. */
    void aim(double to) {
        target = to;
        guess = settled;
    }

    private double[] spread(double[] temperatures) {
        double[] full = new double[model.freedomCount()];
        Arrays.setAll(full, freedom -> freedom % Model.FREEDOMS == 0 ? temperatures[freedom / Model.FREEDOMS] : 0);
        return full;
    }

    private double[] gaps(double[] temperatures) {
        double[] full = spread(temperatures);
        return reduction.relations().stream()
                .mapToDouble(relation -> {
                    Load.Support support = relation.support();
                    return (support == null
                                    ? 0
                                    : support.frozen()
                                            ? start[support.node()]
                                            : support.magnitude()
                                                    .from(start[support.node()])
                                                    .at(target * step.timing().period(), step.timing()))
                            - relation.value(full);
                })
                .toArray();
    }

    /** The temperatures at the end of the increment, with the body where a configuration has it. NaN if none are found. */
    double[] solve(Configuration state) {
        if (target == time) {
            return settled;
        }
        double[] temperatures = conduct(state, plastic.last());
        // The plastic work depends on the temperatures a little, so it is taken at those that the last increment's
        // would give.
        return plastic.any() ? conduct(state, plastic.power(state.heated(temperatures), span())) : temperatures;
    }

    private double span() {
        return (target - time) * step.timing().period();
    }

    /** Newton's method, on the last factorisation for as long as that converges fast. */
    private double[] conduct(Configuration state, double[] source) {
        double[] temperatures = guess;
        double earlier = Double.POSITIVE_INFINITY;
        boolean fresh = factor == null;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Stiffness tangent = fresh || stiffness == null ? new Stiffness(reduction, pattern) : null;
            double[] residual = residual(state.heated(temperatures), source, tangent);
            if (tangent != null) {
                stiffness = tangent;
                factor = tally.factorise(tangent.matrix());
            }
            double[] motion = reduction.close(gaps(temperatures));
            double[] change = Vectors.plus(
                    motion,
                    1,
                    reduction.expand(Objects.requireNonNull(factor)
                            .solve(reduction.reduce(Vectors.plus(
                                    residual,
                                    -1,
                                    Objects.requireNonNull(stiffness).forcesOf(motion))))));
            double size = Vectors.largest(change);
            double[] from = temperatures;
            double share = stride(from, size);
            temperatures = IntStream.range(0, from.length)
                    .mapToDouble(node -> from[node] + share * change[Model.freedom(node, 0)])
                    .toArray();
            if (size <= 1e-11 * Vectors.largest(temperatures)
                    || (tangent != null && size > 0.9 * earlier && size <= 1e-7 * Vectors.largest(temperatures))) {
                guess = temperatures;
                return temperatures;
            }
            if (!Double.isFinite(size)) {
                break;
            }
            fresh = size > 0.1 * earlier || share < 1;
            earlier = size;
        }
        return Vectors.scaled(Double.NaN, temperatures);
    }

    /** The fourth power of radiation overshoots, so a step may at most double the absolute temperature. */
    private double stride(double[] temperatures, double size) {
        boolean radiates = step.loads().stream()
                .anyMatch(load -> load instanceof Load.Heat heat && heat.way() == Load.Way.RADIATION);
        return radiates
                ? Math.min(
                        1,
                        Math.max(
                                        100,
                                        Vectors.largest(temperatures)
                                                + Math.abs(model.physics().absoluteZero()))
                                / size)
                : 1;
    }

    private double[] residual(Configuration state, double[] source, @Nullable Stiffness tangent) {
        double[] inner = new double[model.freedomCount()];
        double pace = transientHeat ? 1 / span() : 0;
        double[] earlier = storedFrom(state.temperature());
        Assembler.forEach(
                conductors,
                element -> new Conductor(model, element, state)
                        .flow(
                                Dense.gather(state.temperature(), model.mesh().nodes(element)),
                                Dense.gather(earlier, model.mesh().nodes(element)),
                                pace),
                (element, flow) -> {
                    int[] freedoms = HeatLoads.freedoms(model.mesh().nodes(element));
                    Dense.scatter(inner, freedoms, flow.heat());
                    if (tangent != null) {
                        tangent.add(freedoms, flow.tangent());
                    }
                });
        tally.operations += assembler.work() / 9;
        flows = IntStream.range(0, settled.length)
                .mapToDouble(node -> inner[Model.freedom(node, 0)])
                .toArray();
        return Vectors.plus(
                Vectors.plus(loads.at(target * step.timing().period(), state, tangent), 1, source), -1, inner);
    }

    /** The temperatures from which the heat stored in this increment is counted. */
    private double[] storedFrom(double[] present) {
        double[] earlier = settled.clone();
        for (int node : withoutCapacity) {
            earlier[node] = present[node];
        }
        return earlier;
    }

    /** Backward Euler's error is half the difference from the forward step. Held temperatures have none. */
    void read(double[] temperatures, Gauges.Builder gauges) {
        double[] change = Vectors.plus(temperatures, -1, settled);
        double[] miss = rate.length == 0 ? new double[change.length] : Vectors.plus(change, -span(), rate);
        int[] free = IntStream.range(0, reduction.size())
                .map(equation -> reduction.freedomOf(equation) / Model.FREEDOMS)
                .toArray();
        range = Math.max(range, Vectors.largest(Vectors.plus(temperatures, -1, start)));
        gauges.timeError = transientHeat && range > 1e-9 * Vectors.largest(temperatures)
                ? Vectors.largest(Dense.gather(miss, free)) / (2 * range)
                : 0;
        gauges.heatChange = transientHeat
                ? Vectors.largest(Dense.gather(change, free)) / step.procedure().temperatureChange()
                : 0;
    }

    /** Returns the heat that each node passes to its elements. */
    double[] commit(Configuration state) {
        rate = Vectors.scaled(1 / span(), Vectors.plus(state.temperature(), -1, settled));
        plastic.commit(state, span());
        settled = state.temperature();
        time = target;
        return flows;
    }
}
