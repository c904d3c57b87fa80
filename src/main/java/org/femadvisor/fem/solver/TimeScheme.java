package org.femadvisor.fem.solver;

import java.util.Optional;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;

/** One way to advance a state through time. Times are shares of the step. */
public abstract sealed class TimeScheme permits ImplicitScheme, CentralDifferences, HeatScheme {
    /**
     * The end of an attempt.
     *
     * @param change of the displacements
     * @param plasticStrains the largest in each element
     */
    record Result(Event.Ending ending, int iterations, double[] change, double[] plasticStrains, int negativePivots) {
        static Result failed(Event.Ending ending, int iterations) {
            return new Result(ending, iterations, new double[0], new double[0], 0);
        }
    }

    /** What makes the step unsolvable. It also reads the gauges of the start. */
    abstract Optional<Stop> begin(GaugeReadings gauges);

    abstract Result attempt(Plan plan, double from, double to, GaugeReadings gauges);

    /** Makes the last attempt's state the present one. */
    abstract Solution keep(int increment, boolean last);

    /** The work of a factorisation over that of an iteration without one. */
    double factorCost() {
        return 0;
    }

    /** The span of one increment, for a planned time step. */
    double span(double timeStep) {
        return timeStep;
    }
}
