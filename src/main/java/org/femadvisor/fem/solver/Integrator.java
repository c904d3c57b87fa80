package org.femadvisor.fem.solver;

import java.util.Optional;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;
import org.jspecify.annotations.Nullable;

/** Advances the state of a step by increments, along an equilibrium path or in time. It makes no choice of its own. */
public interface Integrator {
    /** Prepares the first increment, and tells what makes the step unsolvable. */
    Optional<Stop> begin();

    /** The work of a factorisation over that of an iteration without one. */
    double factorCost();

    /** Whether it only goes forward. */
    boolean marching();

    /** What is known of the present equilibrium. */
    PathState state();

    /** Seeks the next equilibrium. {@code peak} is the greatest load so far. */
    Attempt attempt(Plan plan, double peak);

    /** Why not even the first increment was found, if the model can tell. */
    default Optional<Stop> singularStart() {
        return Optional.empty();
    }

    /**
     * The end of an attempt.
     *
     * @param control the one that was used
     * @param size the one that was tried, which a landing may have cut short
     * @param arc the planned length of path
     * @param found null unless it converged
     */
    record Attempt(
            Event.Ending ending,
            int iterations,
            Plan.Control control,
            double size,
            double arc,
            @Nullable Increment found) {}

    /** An equilibrium that has been found, and may yet be rejected. */
    interface Increment {
        /** {@code searched} says whether a direct search for a critical point within it has failed. */
        Event.Converged report(boolean searched);

        /** Its length of path. */
        double arc();

        /** Gives access to a critical point within it. Empty if the integrator only goes forward. */
        default Optional<CriticalCrossing> crossing() {
            return Optional.empty();
        }

        /** Makes it the present equilibrium, under a number. */
        Kept keep(int number);
    }

    /**
     * An increment that has been kept.
     *
     * @param arc the length of path that it would have had if no landing had cut it short
     */
    record Kept(Solution solution, double load, double arc) {}
}
