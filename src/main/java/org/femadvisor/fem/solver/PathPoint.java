package org.femadvisor.fem.solver;

import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.space.Field;

/**
 * An equilibrium with the direction in which the path leaves it.
 *
 * @param tangent the iterate whose factorisation gave the direction
 * @param direction the displacements per load; at a bifurcation, the mode
 * @param arrival the change of displacements that led here, and {@code arrivalLoad} that of the load
 */
record PathPoint(
        Iterate at,
        Iterate tangent,
        double[] direction,
        PathState.Heading heading,
        int negativePivots,
        double[] arrival,
        double arrivalLoad) {
    static PathPoint start(Equations equations, Iterate first) {
        double[] rate = equations.rate(first, first, Equations.INSTANT);
        return new PathPoint(
                first,
                first,
                rate,
                PathState.Heading.RISING,
                first.factor().negativePivots(),
                new double[rate.length],
                0);
    }

    /**
     * The point that an increment from here has reached.
     *
     * @param byLoad whether the load was set, or has come to a corner of an amplitude
     */
    PathPoint to(Equations equations, Iterate found, Iterate newTangent, boolean byLoad) {
        double[] change = Vectors.plus(found.displacement(), -1, at.displacement());
        double[] rate = equations.rate(found, newTangent, Equations.INSTANT);
        int pivots = newTangent.factor().negativePivots();
        // A stable path under rising load goes on rising, even where an amplitude turns the motion round.
        boolean rising = (byLoad && pivots == 0)
                || Vectors.dot(equations.space().motion().only(Field.DISPLACEMENT, change), rate) >= 0;
        PathState.Heading next = rising ? PathState.Heading.RISING : PathState.Heading.FALLING;
        return new PathPoint(found, newTangent, rate, next, pivots, change, found.load() - at.load());
    }

    /** The bifurcation at or near this point, to be left along a mode. */
    PathPoint branch(Iterate bifurcation, double[] mode) {
        return new PathPoint(bifurcation, bifurcation, mode, PathState.Heading.BRANCHING, 0, arrival, 0);
    }

    boolean branching() {
        return heading == PathState.Heading.BRANCHING;
    }

    /** Whether the load changes its sense on the way to a later point. */
    boolean turnsBefore(PathPoint later) {
        return heading.sign() * later.heading.sign() < 0;
    }

    /** The largest plastic strain on the way to a later point. */
    double plasticFlowUntil(PathPoint later) {
        return Vectors.largest(Vectors.plus(
                later.at.internal().plasticStrains(), -1, at.internal().plasticStrains()));
    }
}
