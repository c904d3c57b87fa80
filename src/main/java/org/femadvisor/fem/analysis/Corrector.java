package org.femadvisor.fem.analysis;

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
        for (int number = 1, stale = 1; number <= MOST_ITERATIONS; number++, stale++) {
            system.tally().iterations++;
            double[] previous = displacement;
            displacement = Vectors.plus(previous, 1, change);
            double increment = Vectors.largest(Vectors.plus(displacement, -1, base.displacement()));
            double correction = Vectors.largest(change) <= 1e-13 * Vectors.largest(displacement)
                    ? 0
                    : Vectors.largest(change) / increment;
            boolean mixed =
                    plan.mixed() && correction > CORRECTION && !(number == 1 && plan.extrapolate()) && base.finite();
            Configuration there = base.displaced(displacement);
            Iterate at = system.evaluate(
                    mixed ? there.extrapolatedFrom(previous) : there,
                    load,
                    wantsTangent ? plan.tangent() : Tangent.NONE);
            StepSystem.Demand demand = system.residual(at, at.hasTangent() ? at : tangent);
            double residual = Vectors.largest(demand.forces()) / forceScale(at, increment);
            if (!Double.isFinite(residual + correction + at.forces.average())) {
                return new Trial(null, Event.Ending.DIVERGED, number);
            }
            boolean balanced = !mixed
                    && (residual <= LINEAR || (residual <= RESIDUAL && correction <= CORRECTION))
                    && Vectors.largest(demand.motion()) <= 1e-5 * increment + 1e-13 * Vectors.largest(displacement);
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
                    stale));
            earlier = new double[] {residual, residual / earlier[0], Vectors.largest(change)};
            if (move == Controller.Move.ACCEPT && balanced) {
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

    /** A rigid motion has no forces, so the scale has a floor at what rounding leaves of the stiffness times the motion. */
    private double forceScale(Iterate at, double increment) {
        double floor = 1e-9
                * tangent.stiffness().matrix().meanDiagonal()
                * Math.max(increment, Vectors.largest(at.displacement()));
        return Math.max(Math.max(at.forces.average(), 0.1 * typicalForce), Math.max(floor, Double.MIN_NORMAL));
    }

    /** Sets the next change of displacements and load, and returns the change of the unknowns at constant load. */
    private double[] correct(Iterate at, StepSystem.Demand demand, boolean mixed) {
        double[] step = plan.method() == Plan.Method.RELAXATION
                ? Corrections.swing(system, at, demand.forces())
                : corrections.solve(tangent, demand.forces());
        if (plan.lineSearch() && normal == null && !mixed) {
            step = Vectors.scaled(Corrections.lineSearch(system, at, tangent, step, demand.forces()), step);
        }
        change = demand.answer(at.reduction, step);
        if (normal != null) {
            double[] rate = system.rate(at, tangent, 1e-6);
            double more = -Vectors.dot(normal, change) / Vectors.dot(normal, rate);
            boolean lands = load + more >= ceiling;
            Vectors.add(change, lands ? ceiling - load : more, rate);
            load = lands ? ceiling : load + more;
            normal = lands ? null : normal;
        }
        return step;
    }
}
