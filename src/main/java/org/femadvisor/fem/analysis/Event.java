package org.femadvisor.fem.analysis;

/** What the solver reports. Loads and sizes are shares of the step, and lengths of path are as in {@link Plan}. */
public sealed interface Event {
    /**
     * A nonlinear step begins.
     *
     * @param initial the deck's first increment; {@code minimum}, {@code maximum}, {@code fixed} and {@code mostIncrements} are its too
     * @param riks whether the deck asks for path following
     * @param plastic whether a material depends on its path: by plasticity, or by another law with a history
     * @param factorCost the work of a factorisation over that of an iteration without one
     * @param marching whether the step only goes forward, as dynamics, heat and contact do
     * @param timed whether its time is real
     * @param shortest the time step below which temperatures would oscillate
     */
    record Started(
            int step,
            double initial,
            double minimum,
            double maximum,
            boolean fixed,
            int mostIncrements,
            boolean riks,
            boolean finite,
            boolean plastic,
            boolean rubber,
            double factorCost,
            boolean marching,
            boolean timed,
            boolean dynamic,
            boolean explicit,
            boolean nonlinear,
            boolean heat,
            boolean mechanical,
            boolean contact,
            boolean hardContact,
            boolean friction,
            double shortest)
            implements Event {}

    /**
     * The procedure stands at an equilibrium and needs a plan.
     *
     * @param increment the number that the next one will have
     * @param peak the greatest load so far
     * @param failures the attempts given up or rejected since the last equilibrium
     * @param lastControl with the other {@code last} values, of the latest attempt, failed or not
     * @param lastArc its length of path, or the planned one if it failed
     * @param compliance the length of path per load, along the tangent
     * @param falling whether the load falls along the path
     * @param reach the further load at which the present softening would end in a limit point; infinite if it stiffens
     * @param rotationRate the largest turn of an element edge per length of path; {@code stretchRate} likewise
     * @param plasticRate the largest plastic strain per length of path in the last increment
     * @param hardeningLeft whether a yielding material's curve still rises further on
     * @param branching whether this is a bifurcation point, to be left along its mode
     */
    record Standing(
            int increment,
            double load,
            double peak,
            int failures,
            Plan.Control lastControl,
            Plan.Method lastMethod,
            double lastSize,
            double lastArc,
            int lastIterations,
            int earlierIterations,
            Ending lastEnding,
            double compliance,
            boolean falling,
            int negativePivots,
            double reach,
            double rotationRate,
            double stretchRate,
            double plasticStrain,
            double plasticRate,
            boolean hardeningLeft,
            boolean branching,
            int sincePeak,
            Gauges gauges)
            implements Event {
        /** Whether the attempt before the latest was not kept. The first increment of a step does not count. */
        public boolean afterCutback() {
            return earlierIterations == 0 && increment > 2;
        }
    }

    /**
     * A linear step is about to be solved. The predictions are zero unless all its elements are solids.
     *
     * @param directWork in operations of a factorisation, as is {@code iterativeWork}
     * @param slenderness the diameter over the cube root of the volume
     * @param bulkRatio the largest bulk modulus over Young's modulus
     * @param contrast the largest modulus over the least
     * @param stalled whether the iterative solver has been tried in vain
     */
    record Sized(
            int step,
            int unknowns,
            boolean solid,
            double directWork,
            double iterativeWork,
            double directBytes,
            double memory,
            double slenderness,
            double bulkRatio,
            double contrast,
            boolean stalled)
            implements Event {}

    /** How an attempt ended. */
    enum Ending {
        NONE,
        KEPT,
        REJECTED,
        DIVERGED,
        TOO_SLOW
    }

    /**
     * An iteration has been made.
     *
     * @param residual the largest out-of-balance force over the average force
     * @param correction the largest correction over the largest displacement of the increment
     * @param rate this residual over the one before; {@code earlierRate} is the one before that
     * @param contraction this correction over the one before
     * @param balanced whether the classic tolerances are met. Nothing looser is ever accepted
     * @param stale how many iterations have used the present factorisation
     * @param switches how many contacts have opened, closed, stuck or slipped in it
     * @param steady how many iterations have passed without that
     */
    record Iterated(
            int number,
            Plan.Method method,
            double residual,
            double correction,
            double rate,
            double earlierRate,
            double contraction,
            boolean balanced,
            boolean mixed,
            int stale,
            int switches,
            int steady)
            implements Event {}

    /**
     * An attempt has found an equilibrium, which is not yet kept.
     *
     * @param turned whether the load has changed its sense along the path
     * @param overshoot the increment's length over the longer of those that the tangents at its two ends predict
     * @param searched whether a direct search for a critical point within it has failed
     */
    record Converged(
            Plan.Control control,
            Plan.Method method,
            double start,
            double load,
            double arc,
            int iterations,
            int pivotsBefore,
            int negativePivots,
            boolean turned,
            double overshoot,
            double plasticStrain,
            double plasticIncrement,
            boolean branched,
            boolean searched,
            Gauges gauges)
            implements Event {
        /** The plastic strain without this increment's part. */
        public double plasticStrainBefore() {
            return plasticStrain - plasticIncrement;
        }
    }

    /** A critical point has been located; {@code yielding} if plastic flow brought it about. */
    record Critical(boolean limit, double load, boolean yielding, int earlierBranches) implements Event {}
}
