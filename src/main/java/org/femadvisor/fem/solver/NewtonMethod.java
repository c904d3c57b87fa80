package org.femadvisor.fem.solver;

/** Solves K du = r. Full Newton, modified Newton and the initial stiffness method differ only in the age of K. */
record NewtonMethod(Renewal renewal) implements IterationMethod {
    @Override
    public double[] correction(Iterate at, Iterate tangent, double[] forces) {
        return tangent.solve(forces);
    }
}
