package org.femadvisor.fem.procedure;

import org.femadvisor.fem.solver.Solution;

/** Takes results as they are found. */
public interface Results {
    void equilibrium(Solution solution);

    /** The equilibrium of a linear step, while its factorisation can still be used. */
    default void linear(Solution solution, Reanalysis reanalysis) {
        equilibrium(solution);
    }

    default void modes(Modes modes) {}
}
