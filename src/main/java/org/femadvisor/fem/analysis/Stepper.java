package org.femadvisor.fem.analysis;

import java.util.Optional;

/** One way to advance a state through time. Times are shares of the step. */
interface Stepper {
    /**
     * The end of an attempt.
     *
     * @param change of the displacements
     */
    record Stride(Event.Ending ending, int iterations, double[] change, double[] plasticStrains, int negativePivots) {
        static Stride failed(Event.Ending ending, int iterations) {
            return new Stride(ending, iterations, new double[0], new double[0], 0);
        }
    }

    /** What makes the step unsolvable. It also reads the gauges of the start. */
    Optional<Stop> begin(Gauges.Builder gauges);

    Stride attempt(Plan plan, double from, double to, Gauges.Builder gauges);

    /** Makes the last attempt's state the present one. */
    Solution keep(int increment, boolean last);

    /** The work of a factorisation over that of an iteration without one. */
    default double factorCost() {
        return 0;
    }
}
