package org.femadvisor.fem.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;

/** Measures the iterations of one attempt against the classic tolerances. The controller decides what follows. */
final class ConvergenceTest {
    /** The tolerance on the largest out-of-balance force, as a share of the average force. */
    static final double RESIDUAL = 0.005;

    /** The tolerance on the last correction, as a share of the increment. */
    static final double CORRECTION = 0.01;

    /** A residual this small shows a linear increment, whatever the correction. */
    private static final double LINEAR = 1e-8;

    /**
     * The size of a change of displacements.
     *
     * @param increment the largest displacement since the last equilibrium
     * @param change the largest entry of this change
     * @param correction that over the increment
     * @param guessed whether it was a mere guess, which tells nothing about convergence
     */
    record Motion(double increment, double change, double correction, boolean guessed) {}

    private final double[] start;
    private final double gapRounding;
    private final double typicalForce;
    private final Plan.Method method;
    private int number;
    private int sinceTangent;
    private int sinceSwitch;
    private double lastResidual = Double.NaN;
    private double lastRate = Double.NaN;
    private double lastChange = Double.NaN;
    private double rate;

    /**
     * Prepares for an attempt from some displacements.
     *
     * @param gapRounding what rounding leaves of the gaps of constraints
     * @param typicalForce the average force of earlier increments
     */
    ConvergenceTest(double[] start, double gapRounding, double typicalForce, Plan.Method method) {
        this.start = start;
        this.gapRounding = gapRounding;
        this.typicalForce = typicalForce;
        this.method = method;
    }

    /** Begins the next iteration, which a change has taken to some displacements. */
    Motion begin(double[] displacement, double[] change, boolean guessed) {
        number++;
        sinceTangent++;
        sinceSwitch++;
        double increment = Vectors.largest(Vectors.plus(displacement, -1, start));
        double size = Vectors.largest(change);
        double correction = size <= rounding(displacement) ? 0 : size / increment;
        return new Motion(increment, size, guessed ? 1 : correction, guessed);
    }

    /** Empty if the iterate is not finite. A state on extrapolated strains is never in balance. */
    Optional<Event.Iterated> measure(
            Iterate at, Motion motion, Residual residual, Iterate tangent, boolean extrapolated) {
        double largest = Vectors.largest(residual.forces());
        double share = largest / Math.max(forceScale(at, tangent, motion.increment()), motion.guessed() ? largest : 0);
        if (!Double.isFinite(share + motion.correction() + at.internal().average())) {
            return Optional.empty();
        }
        int switches = at.contact().switches();
        sinceSwitch = switches > 0 ? 1 : sinceSwitch;
        double ratio = share / lastResidual;
        rate = number > 2 && share > LINEAR ? ratio : rate;
        boolean forcesBalance = share <= LINEAR || (share <= RESIDUAL && motion.correction() <= CORRECTION);
        boolean supportsHold =
                Vectors.largest(residual.motion()) <= 1e-5 * motion.increment() + rounding(at.displacement());
        boolean balanced = !extrapolated && at.contact().exact() && forcesBalance && supportsHold;
        Event.Iterated event = new Event.Iterated(
                number,
                method,
                share,
                motion.correction(),
                ratio,
                lastRate,
                motion.change() / lastChange,
                balanced,
                extrapolated,
                sinceTangent,
                switches,
                sinceSwitch);
        lastResidual = share;
        lastRate = ratio;
        lastChange = motion.change();
        return Optional.of(event);
    }

    /** Stands for an increment that is solved without a choice between iterations. */
    static Event.Iterated settled(Plan.Method method) {
        return new Event.Iterated(1, method, 0, 0, Double.NaN, Double.NaN, Double.NaN, true, false, 1, 0, 1);
    }

    void tangentRenewed() {
        sinceTangent = 0;
    }

    int iterations() {
        return number;
    }

    /** The ratio of the last two residuals above rounding; zero before the third iteration. */
    double rate() {
        return rate;
    }

    /** A change of displacements that rounding accounts for. */
    private double rounding(double[] displacement) {
        return Math.max(1e-13 * Vectors.largest(displacement), gapRounding);
    }

    /** A rigid motion has no forces, so the scale has a floor at what rounding leaves of the stiffness times the motion. */
    private double forceScale(Iterate at, Iterate tangent, double increment) {
        double floor = 1e-9
                * tangent.stiffness().matrix().meanDiagonal()
                * Math.max(increment, Vectors.largest(at.displacement()));
        double inertia = Arrays.stream(at.sums().inertial()).map(Math::abs).sum()
                / Math.max(1, at.reduction().size());
        return DoubleStream.of(at.internal().average(), 0.1 * inertia, 0.1 * typicalForce, floor, Double.MIN_NORMAL)
                .max()
                .orElseThrow();
    }
}
