package org.femadvisor.fem.analysis;

/** Steers a nonlinear procedure: it hears of every event and makes every choice. */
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

    default Solver solver(Event.Sized event) {
        return Solver.DIRECT;
    }

    void begin(Event.Started event);

    Next plan(Event.Standing event);

    Move iterate(Event.Iterated event);

    Review review(Event.Converged event);

    Path choose(Event.Critical event);
}
