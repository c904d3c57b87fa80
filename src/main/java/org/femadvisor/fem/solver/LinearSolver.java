package org.femadvisor.fem.solver;

import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.space.Configuration;

/** Solves the equations of a linear step. */
public interface LinearSolver {
    /** How a solve has ended. */
    sealed interface Result {}

    /**
     * The equations have been solved.
     *
     * @param tangent the state at the start, with the stiffness
     * @param change of the displacements
     */
    record Solved(Iterate tangent, double[] change) implements Result {}

    /** This solver has given up; another may succeed. */
    record Stalled() implements Result {}

    /** No solver can succeed. */
    record Unsolvable(Stop stop) implements Result {}

    static LinearSolver of(Controller.SolverPlan plan) {
        return switch (plan.solver()) {
            case DIRECT -> new DirectSolver();
            case ITERATIVE -> new MultigridSolver(plan.patience());
        };
    }

    /** Assembles the stiffness at a state, and solves for the whole load. */
    Result solve(Equations equations, Configuration start);
}
