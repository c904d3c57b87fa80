package org.femadvisor.fem.solver;

import java.util.function.UnaryOperator;
import org.femadvisor.fem.algebra.Gmres;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.InternalForces;

/**
 * The tangent of a coupled step with its temperatures condensed. What a motion does to them, and they to the forces, is
 * taken by differences within GMRES.
 */
final class CoupledTangent {
    private static final double TOLERANCE = 1e-4;
    private static final int MOST_DIRECTIONS = 8;

    private CoupledTangent() {}

    /** The step of the coupled tangent, from that of the staggered one. */
    static double[] step(Equations equations, Iterate at, Iterate tangent, double[] staggered) {
        double size = 1e-4 * Vectors.largest(staggered) + 1e-8 * Vectors.largest(at.displacement());
        UnaryOperator<double[]> operator = direction -> {
            double nudge = size / Vectors.largest(direction);
            double[] temperatures = equations
                    .heated(at.moved(nudge, at.reduction().expand(direction)), at.load())
                    .temperature();
            double[] forces = InternalForces.of(
                            equations.elements(), at.configuration().heated(temperatures))
                    .forces();
            double[] thermal =
                    at.reduction().reduce(Vectors.plus(forces, -1, at.internal().forces()));
            return Vectors.plus(direction, 1 / nudge, tangent.solve(thermal));
        };
        return Gmres.solve(operator, staggered, TOLERANCE, MOST_DIRECTIONS);
    }
}
