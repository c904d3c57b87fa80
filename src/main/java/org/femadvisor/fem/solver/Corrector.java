package org.femadvisor.fem.solver;

import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.space.Configuration;
import org.jspecify.annotations.Nullable;

/** The iterations of one attempt, from a predicted state to equilibrium: update, residual, test, tangent, solve. */
final class Corrector {
    private static final int MOST_ITERATIONS = 2000;

    /** At such plastic strains, rounding errors in the stress can balance any load. */
    private static final double ABSURD_STRAIN = 1e3;

    /**
     * The end of an attempt.
     *
     * @param found null unless it converged
     * @param tangent the latest one
     */
    record Result(
            Event.Ending ending, int iterations, @Nullable Iterate found, Iterate tangent) {}

    private final Equations equations;
    private final Controller controller;
    private final Plan plan;
    private final Iterate start;
    private final ConvergenceTest test;
    private final StepFinder steps;
    private boolean sliding;
    private boolean adrift;

    /** Prepares an attempt from an equilibrium. {@code typicalForce} is the average force of earlier increments. */
    Corrector(Equations equations, Controller controller, Plan plan, Iterate start, double typicalForce) {
        this.equations = equations;
        this.controller = controller;
        this.plan = plan;
        this.start = start;
        test = new ConvergenceTest(
                start.displacement(), equations.constraints().gapRounding(), typicalForce, plan.method());
        steps = new StepFinder(equations, plan);
    }

    IterationMethod.Renewal renewal() {
        return steps.renewal();
    }

    /** Iterates from a prediction, on a tangent that serves until a new one is asked for. */
    Result fromPrediction(Correction prediction, Iterate tangent) {
        return iterate(prediction, tangent, false);
    }

    /** The same from a mere guess at the change of displacements. */
    Result fromGuess(Correction guess, Iterate tangent) {
        return iterate(guess, tangent, true);
    }

    private Result iterate(Correction first, Iterate firstTangent, boolean guessed) {
        Configuration base = start.committed();
        double[] displacement = base.displacement();
        Correction correction = first;
        Iterate tangent = firstTangent;
        while (test.iterations() < MOST_ITERATIONS) {
            equations.statistics().countIterations(1);
            double[] previous = displacement;
            displacement = Vectors.plus(previous, 1, correction.change());
            ConvergenceTest.Motion motion =
                    test.begin(displacement, correction.change(), guessed && test.iterations() == 0);

            boolean mixed = extrapolatesStrains(motion);
            Configuration there = base.displaced(displacement);
            Iterate at = equations.evaluate(
                    mixed ? there.extrapolatedFrom(previous) : there, correction.load(), tangentWithForces());
            Residual residual = equations.residual(at, at.hasTangent() ? at : tangent);

            Controller.Move move = test.measure(at, motion, residual, tangent, mixed)
                    .map(event -> ask(at, event))
                    .orElse(Controller.Move.DIVERGED);
            if (move == Controller.Move.ACCEPT) {
                return accepted(at, tangent);
            }
            if (move == Controller.Move.DIVERGED || move == Controller.Move.TOO_SLOW) {
                return failed(
                        move == Controller.Move.DIVERGED ? Event.Ending.DIVERGED : Event.Ending.TOO_SLOW,
                        correction,
                        tangent);
            }

            if (move == Controller.Move.REFACTOR) {
                tangent = at.hasTangent() ? at : equations.evaluate(at.configuration(), at.load(), plan.tangent());
                test.tangentRenewed();
                steps.tangentRenewed();
            }
            // A line search compares exact forces at the same motion of the supports.
            boolean comparable = !mixed && !(guessed && Vectors.largest(residual.motion()) > 0);
            correction = steps.next(at, tangent, residual, correction, comparable);
        }
        return failed(Event.Ending.TOO_SLOW, correction, tangent);
    }

    private Tangent tangentWithForces() {
        return renewal() == IterationMethod.Renewal.EACH_ITERATION ? plan.tangent() : Tangent.NONE;
    }

    /** Only a large change along a tangent causes the false strains that extrapolation avoids. */
    private boolean extrapolatesStrains(ConvergenceTest.Motion motion) {
        boolean alongTangent = !motion.guessed() && !(test.iterations() == 1 && plan.extrapolate());
        return plan.mixed()
                && start.configuration().finite()
                && alongTangent
                && motion.correction() > ConvergenceTest.CORRECTION;
    }

    /** No controller can accept a state that is not in balance. */
    private Controller.Move ask(Iterate at, Event.Iterated event) {
        equations.contacts().advance(at.contact());
        sliding |= at.contact().sliding();
        Controller.Move move = controller.iterate(event);
        return move == Controller.Move.ACCEPT && !event.balanced() ? Controller.Move.REUSE : move;
    }

    private Result accepted(Iterate at, Iterate tangent) {
        if (Vectors.largest(at.internal().plasticStrains()) > ABSURD_STRAIN) {
            return new Result(Event.Ending.DIVERGED, test.iterations(), null, tangent);
        }
        return new Result(
                Event.Ending.KEPT, test.iterations(), at, test.iterations() == 1 && at.hasTangent() ? at : tangent);
    }

    private Result failed(Event.Ending ending, Correction last, Iterate tangent) {
        boolean slidesAway = sliding
                && start.sums().inertial().length == 0
                && Vectors.largest(equations.imposed(start, last.load())) < 1e-12 * Vectors.largest(last.change());
        adrift = steps.adrift() || slidesAway;
        return new Result(ending, test.iterations(), null, tangent);
    }

    /** Whether some part has been moved across a gap. */
    boolean seated() {
        return steps.seated();
    }

    void read(GaugeReadings gauges) {
        gauges.adrift = adrift;
        gauges.rate = test.rate();
    }
}
