package org.femadvisor.fem.element;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vectors;

/**
 * An element's internal forces with their derivative, which is empty if none was asked for.
 *
 * @param hourglassEnergy the work done on artificial stabilisation
 */
public record Response(
        double[] force, DMatrixRMaj tangent, double[] state, List<PointResult> points, double hourglassEnergy) {
    /**
     * The response of an element that has no state at these displacements, as when it is turned inside out. Its forces
     * are no numbers, so that every sum and norm of them shows it and the attempt is given up.
     */
    public Response inadmissible() {
        return new Response(Vectors.scaled(Double.NaN, force), tangent, state, points, hourglassEnergy);
    }

    public double strainEnergy() {
        return points.stream()
                .mapToDouble(point -> point.energy() * point.volume())
                .sum();
    }
}
