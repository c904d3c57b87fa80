package org.femadvisor.fem.analysis;

import java.util.Arrays;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.material.Tangent;
import org.jspecify.annotations.Nullable;

/**
 * The iterations of one attempt, from a predicted state to equilibrium. Under path control the load is an unknown too,
 * and corrections stay in the plane across a given normal (bordering).
 */
final class Corrector {
    /** The classic tolerances: on the residual over the average force, and on the last correction over the increment. */
    static final double RESIDUAL = 0.005;

    private static final double CORRECTION = 0.01;

    /** A residual this small shows a linear increment, whatever the correction. */
    private static final double LINEAR = 1e-8;

    private static final int MOST_ITERATIONS = 2000;

    /**
     * The end of an attempt.
     *
     * @param found null unless it converged
     */
    record Trial(@Nullable Iterate found, Event.Ending ending, int iterations) {}

    private final StepSystem system;
    private final Controller controller;
    private final Plan plan;
    private final Iterate start;
    private final double ceiling;
    private final double typicalForce;
    private final Corrections corrections = new Corrections();
    private Iterate tangent;
    private double @Nullable [] normal;
    private double[] change;
    private double load;
    private boolean unpredicted;
    private boolean adrift;
    private boolean seated;
    private boolean sliding;
    private double rate;

    /**
     * Prepares an attempt from an equilibrium.
     *
     * @param tangent whose factorisation is used until a new one is asked for
     * @param ceiling the load that may not be passed; on reaching it, load control takes over
     * @param typicalForce the average force of earlier increments
     */
    Corrector(
            StepSystem system,
            Controller controller,
            Plan plan,
            Iterate start,
            Iterate tangent,
            double ceiling,
            double typicalForce) {
        this.system = system;
        this.controller = controller;
        this.plan = plan;
        this.start = start;
        this.tangent = tangent;
        this.ceiling = ceiling;
        this.typicalForce = typicalForce;
        change = new double[0];
    }

    /** Iterates under another load, from a mere guess at the change of displacements. */
    Trial fromGuess(double[] guess, double newLoad) {
        unpredicted = true;
        return run(guess, newLoad, null);
    }

    /** Whether some part has been moved across a gap. */
    boolean seated() {
        return seated;
    }

    Iterate tangent() {
        return tangent;
    }

    void read(Gauges.Builder gauges) {
        gauges.adrift = adrift
                || (sliding
                        && start.dynamic.length == 0
                        && Vectors.largest(system.imposed(start, load)) < 1e-12 * Vectors.largest(change));
        gauges.rate = rate;
    }

    /** Iterates from a predicted change of displacements and a predicted load. A null normal holds the load. */
    Trial run(double[] predicted, double predictedLoad, double @Nullable [] across) {
        change = predicted;
        load = predictedLoad;
        normal = across;
        Configuration base = start.committed();
        double[] displacement = base.displacement();
        double[] earlier = {Double.NaN, Double.NaN, Double.NaN};
        double[] forces = {};
        double[] step = {};
        boolean wantsTangent = plan.method() == Plan.Method.NEWTON || plan.method() == Plan.Method.RELAXATION;
        for (int number = 1, stale = 1, steady = 1; number <= MOST_ITERATIONS; number++, stale++, steady++) {
            system.tally().iterations++;
            double[] previous = displacement;
            displacement = Vectors.plus(previous, 1, change);
            double increment = Vectors.largest(Vectors.plus(displacement, -1, base.displacement()));
            double correction = unpredicted && number == 1
                    ? 1
                    : Vectors.largest(change) <= rounding(displacement) ? 0 : Vectors.largest(change) / increment;
            boolean mixed = plan.mixed()
                    && correction > CORRECTION
                    && !(number == 1 && (plan.extrapolate() || unpredicted))
                    && base.finite();
            Configuration there = base.displaced(displacement);
            Iterate at = system.evaluate(
                    mixed ? there.extrapolatedFrom(previous) : there,
                    load,
                    wantsTangent ? plan.tangent() : Tangent.NONE);
            StepSystem.Demand demand = system.residual(at, at.hasTangent() ? at : tangent);
            double residual = Vectors.largest(demand.forces())
                    / Math.max(
                            forceScale(at, increment),
                            unpredicted && number == 1 ? Vectors.largest(demand.forces()) : 0);
            if (!Double.isFinite(residual + correction + at.forces.average())) {
                return new Trial(null, Event.Ending.DIVERGED, number);
            }
            system.contacts().advance(at.grip);
            sliding = sliding || at.grip.sliding();
            steady = at.grip.switches() > 0 ? 1 : steady;
            rate = number > 2 && residual > LINEAR ? residual / earlier[0] : rate;
            boolean balanced = !mixed
                    && at.grip.exact()
                    && (residual <= LINEAR || (residual <= RESIDUAL && correction <= CORRECTION))
                    && Vectors.largest(demand.motion()) <= 1e-5 * increment + rounding(displacement);
            Controller.Move move = controller.iterate(new Event.Iterated(
                    number,
                    plan.method(),
                    residual,
                    correction,
                    residual / earlier[0],
                    earlier[1],
                    Vectors.largest(change) / earlier[2],
                    balanced,
                    mixed,
                    stale,
                    at.grip.switches(),
                    steady));
            earlier = new double[] {residual, residual / earlier[0], Vectors.largest(change)};
            if (move == Controller.Move.ACCEPT && balanced) {
                tangent = number == 1 && at.hasTangent() ? at : tangent;
                adrift = false;
                sliding = false;
                return new Trial(at, Event.Ending.KEPT, number);
            }
            if (move == Controller.Move.DIVERGED || move == Controller.Move.TOO_SLOW) {
                return new Trial(null, Event.Ending.valueOf(move.name()), number);
            }
            if (move == Controller.Move.REFACTOR) {
                tangent = at.hasTangent() ? at : system.evaluate(at.configuration, load, plan.tangent());
                corrections.forget();
                stale = 0;
            } else if (plan.method() == Plan.Method.BFGS && normal == null && step.length > 0) {
                corrections.learn(step, Vectors.plus(forces, -1, demand.forces()));
            }
            forces = demand.forces();
            step = correct(at, demand, mixed);
        }
        return new Trial(null, Event.Ending.TOO_SLOW, MOST_ITERATIONS);
    }

    /** A change of displacements that rounding accounts for. */
    private double rounding(double[] displacement) {
        return Math.max(1e-13 * Vectors.largest(displacement), system.gapRounding());
    }

    /** A rigid motion has no forces, so the scale has a floor at what rounding leaves of the stiffness times the motion. */
    private double forceScale(Iterate at, double increment) {
        double floor = 1e-9
                * tangent.stiffness().matrix().meanDiagonal()
                * Math.max(increment, Vectors.largest(at.displacement()));

        double inertia = at.dynamic.length == 0
                ? 0
                : Arrays.stream(at.dynamic).map(Math::abs).sum() / Math.max(1, at.reduction.size());
        return Math.max(
                Math.max(Math.max(at.forces.average(), 0.1 * inertia), 0.1 * typicalForce),
                Math.max(floor, Double.MIN_NORMAL));
    }

    /** Sets the next change of displacements and load, and returns the change of the unknowns at constant load. */
    private double[] correct(Iterate at, StepSystem.Demand demand, boolean mixed) {
        double[] seating = plan.seat() ? Corrections.seating(system, tangent, demand.forces()) : null;
        adrift = seating != null;
        seated |= adrift;
        double[] step = seating != null
                ? seating
                : plan.method() == Plan.Method.RELAXATION
                        ? Corrections.swing(system, at, demand.forces())
                        : corrections.solve(tangent, demand.forces());
        if (plan.coupled() && system.heat().isPresent() && !adrift) {
            step = Corrections.coupled(system, at, tangent, step);
        }
        if (plan.lineSearch()
                && normal == null
                && !mixed
                && !adrift
                && !(unpredicted && Vectors.largest(demand.motion()) > 0)) {
            step = Vectors.scaled(Corrections.lineSearch(system, at, tangent, step, demand.forces()), step);
        }
        change = demand.answer(at.reduction, step);
        change = Vectors.scaled(at.grip.stride(change, adrift), change);
        if (normal != null) {
            double[] along = system.rate(at, tangent, 1e-6);
            double more = -Vectors.dot(normal, change) / Vectors.dot(normal, along);
            boolean lands = load + more >= ceiling;
            Vectors.add(change, lands ? ceiling - load : more, along);
            load = lands ? ceiling : load + more;
            normal = lands ? null : normal;
        }
        return step;
    }
}
