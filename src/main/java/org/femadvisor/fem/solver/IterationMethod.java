package org.femadvisor.fem.solver;

import org.femadvisor.fem.analysis.Plan;

/** Turns out-of-balance forces on the unknowns into a correction of them. An instance serves one attempt. */
interface IterationMethod {
    /** When a method forms a new tangent of its own accord. The controller may ask for one at any iteration. */
    enum Renewal {
        EACH_ITERATION,
        EACH_INCREMENT,
        /** It starts from the latest one that there is. */
        WHEN_OUTDATED,
        /** It starts from the first one of the step. */
        NEVER
    }

    static IterationMethod of(Plan.Method method, Equations equations) {
        return switch (method) {
            case NEWTON -> new NewtonMethod(Renewal.EACH_ITERATION);
            case MODIFIED_NEWTON -> new NewtonMethod(Renewal.EACH_INCREMENT);
            case INITIAL_STIFFNESS -> new NewtonMethod(Renewal.NEVER);
            case BFGS -> new Bfgs();
            case RELAXATION -> new DynamicRelaxation(equations);
        };
    }

    Renewal renewal();

    double[] correction(Iterate at, Iterate tangent, double[] forces);

    /** Hears that a step at constant load has lowered the out-of-balance forces by so much. */
    default void observe(double[] step, double[] fall) {}

    /** Hears that the tangent has been renewed. */
    default void restart() {}
}
