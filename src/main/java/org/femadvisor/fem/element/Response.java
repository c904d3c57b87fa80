package org.femadvisor.fem.element;

import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * An element's internal forces with their derivative, which is empty if none was asked for.
 *
 * @param hourglassEnergy the work done on artificial stabilisation
 */
public record Response(
        double[] force, DMatrixRMaj tangent, double[] state, List<PointResult> points, double hourglassEnergy) {
    public double strainEnergy() {
        return points.stream()
                .mapToDouble(point -> point.energy() * point.volume())
                .sum();
    }
}
