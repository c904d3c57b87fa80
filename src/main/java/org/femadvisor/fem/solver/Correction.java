package org.femadvisor.fem.solver;

/**
 * The next move within an attempt. The first one is its prediction.
 *
 * @param change of the displacements
 * @param load the new load
 * @param constraint what later corrections must keep to
 */
record Correction(double[] change, double load, PathConstraint constraint) {
    static Correction atLoad(double[] change, double load) {
        return new Correction(change, load, PathConstraint.LOAD);
    }

    boolean holdsLoad() {
        return constraint instanceof PathConstraint.FixedLoad;
    }
}
