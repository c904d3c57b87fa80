package org.femadvisor.fem.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.SparsePattern;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembly;
import org.femadvisor.fem.assembly.Conduction;
import org.femadvisor.fem.assembly.Contribution;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.assembly.HeatLoads;
import org.femadvisor.fem.assembly.PlasticHeat;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Physics;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Constraints;
import org.femadvisor.fem.space.Reduction;
import org.femadvisor.fem.space.Space;
import org.jspecify.annotations.Nullable;

/** The conduction of heat in one step, by backward Euler's rule. Times are shares of the step. */
public final class HeatEquations implements Temperatures {
    private static final int MOST_ITERATIONS = 200;

    /** A factorised tangent. */
    private record Linearisation(Stiffness stiffness, Factorisation factor) {}

    private final Elements elements;
    private final Space space;
    private final Step step;
    private final Statistics statistics;
    private final HeatLoads loads;
    private final PlasticHeat plastic;
    private final int[] conductors;

    /** The nodes whose change of temperature counts as no stored heat. */
    private final int[] withoutCapacity;

    private final Constraints constraints;
    private final Reduction reduction;
    private final SparsePattern pattern;
    private final boolean transientHeat;
    private final boolean radiates;
    private final double[] start;
    private @Nullable Linearisation linearisation;
    private double[] settled;
    private double[] guess;
    private double[] rate = {};
    private double[] flows = {};
    private double time;
    private double target;
    private double range;

    public HeatEquations(Elements elements, Step step, Configuration state, Statistics statistics) {
        this.elements = elements;
        this.step = step;
        this.statistics = statistics;
        space = elements.space();
        loads = new HeatLoads(space, step);
        conductors = Conduction.conductors(space.model());
        withoutCapacity = space.model().physics().methods().heldNodesStoreHeat()
                ? new int[0]
                : step.loads(Load.Support.class).stream()
                        .filter(support -> support.direction() == Load.THERMAL)
                        .mapToInt(Load.Support::node)
                        .toArray();
        transientHeat = step.procedure().transientHeat();
        radiates = step.loads(Load.Heat.class).stream().anyMatch(load -> load.way() == Load.Way.RADIATION);
        plastic = new PlasticHeat(
                elements, state, transientHeat && step.procedure().mechanical());
        constraints = Constraints.onTemperatures(space, step, state, couplings().flatMapToInt(Arrays::stream));
        reduction = constraints.reduction();
        pattern = reduction.pattern(couplings());
        start = state.temperature();
        settled = start;
        guess = start;
    }

    private Stream<int[]> couplings() {
        return Arrays.stream(conductors).mapToObj(space.interpolation()::functions);
    }

    int unknowns() {
        return reduction.size();
    }

    /** What keeps the step from being solved. */
    Optional<Stop> obstacle() {
        Physics physics = space.model().physics();
        if (radiates && !Double.isFinite(physics.radiation() + physics.absoluteZero())) {
            return Optional.of(
                    new Stop(step, "radiation needs *PHYSICAL CONSTANTS with ABSOLUTE ZERO and STEFAN BOLTZMANN"));
        }
        return conductors.length == 0 ? Optional.of(new Stop(step, "no element has a conductivity")) : Optional.empty();
    }

    /** Sets the end of the next increment. */
    void aim(double to) {
        target = to;
        guess = settled;
    }

    private double span() {
        return (target - time) * step.timing().period();
    }

    /** The temperatures at the end of the increment that has been aimed at, whatever the load. NaN if none are found. */
    @Override
    public double[] at(Configuration state, double load) {
        if (target == time) {
            return settled;
        }
        double[] temperatures = solve(state, plastic.last());
        // The plastic work depends a little on the temperatures, so it is taken again at those just found.
        return plastic.any() ? solve(state, plastic.power(state.heated(temperatures), span())) : temperatures;
    }

    /** Newton's method to rounding, on the last factorisation for as long as that gains a digit in each iteration. */
    private double[] solve(Configuration state, double[] source) {
        double[] temperatures = guess;
        double earlier = Double.POSITIVE_INFINITY;
        boolean renew = linearisation == null;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] change = correction(state.heated(temperatures), source, renew);
            double size = Vectors.largest(change);
            double share = admissibleShare(temperatures, size);
            temperatures = Vectors.plus(temperatures, share, change);
            double scale = Vectors.largest(temperatures);
            if (size <= 1e-11 * scale || (renew && size > 0.9 * earlier && size <= 1e-7 * scale)) {
                guess = temperatures;
                return temperatures;
            }
            if (!Double.isFinite(size)) {
                break;
            }
            renew = size > 0.1 * earlier || share < 1;
            earlier = size;
        }
        return Vectors.scaled(Double.NaN, temperatures);
    }

    private double[] correction(Configuration state, double[] source, boolean renewTangent) {
        Stiffness stiffness = renewTangent ? new Stiffness(reduction, pattern) : null;
        Conduction conduction =
                new Conduction(space, conductors, storedFrom(state.temperature()), transientHeat ? 1 / span() : 0);
        Contribution plasticWork = sum -> Vectors.add(sum.external(), 1, source);
        Assembly sums = Assembly.of(
                List.of(conduction, loads, plasticWork),
                space.temperature(),
                state,
                target * step.timing().period(),
                renewTangent ? Tangent.CONSISTENT : Tangent.NONE,
                stiffness);
        // An element has a third as many temperatures as displacements.
        statistics.countOperations(elements.work() / 9);
        flows = sums.resisting();
        if (stiffness != null) {
            linearisation = new Linearisation(stiffness, statistics.factorise(stiffness.matrix()));
        }
        Linearisation tangent = Objects.requireNonNull(linearisation);
        Residual residual = Residual.of(
                reduction,
                tangent.stiffness(),
                sums.outOfBalance(),
                constraints.gaps(reduction, state.temperature(), target));
        return residual.change(reduction, tangent.factor().solve(residual.forces()));
    }

    /** The fourth power of radiation overshoots, so a correction may at most double the absolute temperature. */
    private double admissibleShare(double[] temperatures, double size) {
        double absolute =
                Vectors.largest(temperatures) + Math.abs(space.model().physics().absoluteZero());
        return radiates ? Math.min(1, Math.max(100, absolute) / size) : 1;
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
    void read(double[] temperatures, GaugeReadings gauges) {
        if (!transientHeat) {
            return;
        }
        double[] change = Vectors.plus(temperatures, -1, settled);
        double[] miss = rate.length == 0 ? new double[change.length] : Vectors.plus(change, -span(), rate);
        range = Math.max(range, Vectors.largest(Vectors.plus(temperatures, -1, start)));
        gauges.timeError = range > 1e-9 * Vectors.largest(temperatures)
                ? Vectors.largest(reduction.unknownsOf(miss)) / (2 * range)
                : 0;
        gauges.heatChange =
                Vectors.largest(reduction.unknownsOf(change)) / step.procedure().temperatureChange();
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
