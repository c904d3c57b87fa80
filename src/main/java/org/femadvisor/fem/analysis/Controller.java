package org.femadvisor.fem.analysis;

/** Steers the solver: it hears of every event and makes every choice. */
public interface Controller {
    /** What to do from an equilibrium. */
    sealed interface Next {}

    /** Attempt an increment. */
    record Attempt(Plan plan) implements Next {}

    /** End the run here. */
    record Halt(String reason) implements Next {}

    /** What to do after an iteration. */
    enum Move {
        ACCEPT,
        REFACTOR,
        REUSE,
        DIVERGED,
        TOO_SLOW
    }

    /** What to do with an equilibrium that has been found. */
    enum Review {
        KEEP,
        REJECT,
        /** Find the critical point within the increment by the extended system. */
        LOCATE,
        /** Place it by interpolation, once bisection has made the increment small. */
        INTERPOLATE
    }

    /** Where to go from a critical point. */
    enum Path {
        FOLLOW,
        SWITCH
    }

    /** How the equations of a linear step are solved. */
    enum Solver {
        DIRECT,
        ITERATIVE
    }

    /**
     * A linear solver with its settings.
     *
     * @param patience an iterative solver has stalled once so many of its steps have not gained one digit
     */
    record SolverPlan(Solver solver, int patience) {
        public static final SolverPlan DIRECT = new SolverPlan(Solver.DIRECT, 0);
    }

    default SolverPlan solver(Event.Sized event) {
        return SolverPlan.DIRECT;
    }

    void begin(Event.Started event);

    Next plan(Event.Standing event);

    Move iterate(Event.Iterated event);

    Review review(Event.Converged event);

    Path choose(Event.Critical event);
}
