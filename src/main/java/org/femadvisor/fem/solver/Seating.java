package org.femadvisor.fem.solver;

import java.util.Optional;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.femadvisor.fem.algebra.Vectors;

/** Moves a part that nothing holds towards the surfaces that will hold it. */
final class Seating {
    private Seating() {}

    /**
     * The way in which the forces push such a part, if there is one. A slight stiffness gives it a direction. That is in
     * the tangent alone, so the answer holds no artificial force.
     */
    static Optional<double[]> direction(Iterate tangent, double[] forces, Statistics statistics) {
        if (tangent.factor().smallestPivotShare() >= Iterate.LOOSE) {
            return Optional.empty();
        }
        SymmetricMatrix matrix = tangent.stiffness().matrix();
        double[] step = statistics
                .factorise(matrix.shifted(Iterate.LOOSE), tangent.stiffness().factorisedSkew())
                .solve(forces);
        double onSlightStiffness = IntStream.range(0, step.length)
                .mapToDouble(k -> Iterate.LOOSE * Math.abs(matrix.diagonal(k)) * step[k] * step[k])
                .sum();
        return onSlightStiffness > 0.5 * Math.abs(Vectors.dot(step, forces)) ? Optional.of(step) : Optional.empty();
    }
}
