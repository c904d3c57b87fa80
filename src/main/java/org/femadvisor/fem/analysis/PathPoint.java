package org.femadvisor.fem.analysis;

import org.femadvisor.fem.algebra.Vectors;

/**
 * An equilibrium with the direction in which the path leaves it.
 *
 * @param tangent the iterate whose factorisation gave the direction
 * @param direction the displacements per load; at a bifurcation, the mode
 * @param sense 1 if the load rises along the path, -1 if it falls, 0 if the path leaves along a mode
 * @param arrival the change of displacements that led here, and {@code arrivalLoad} that of the load
 */
record PathPoint(
        Iterate at,
        Iterate tangent,
        double[] direction,
        int sense,
        int negativePivots,
        double[] arrival,
        double arrivalLoad) {
    /**
     * The point that an increment from here has reached.
     *
     * @param byLoad whether the load was set, or has come to a corner of an amplitude
     */
    PathPoint to(StepSystem system, Iterate found, Iterate newTangent, boolean byLoad) {
        double[] change = Vectors.plus(found.displacement(), -1, at.displacement());
        double[] rate = system.rate(found, newTangent, 1e-6);
        int pivots = newTangent.factor().negativePivots();
        // A stable path under rising load goes on rising, even where an amplitude turns the motion round.
        boolean rising = (byLoad && pivots == 0) || Vectors.dot(PathMeasures.translations(change), rate) >= 0;
        return new PathPoint(found, newTangent, rate, rising ? 1 : -1, pivots, change, found.load - at.load);
    }
}
