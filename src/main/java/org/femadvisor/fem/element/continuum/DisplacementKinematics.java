package org.femadvisor.fem.element.continuum;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The strains that follow from the displacements, point by point. */
record DisplacementKinematics(List<IntegrationPoint> points, List<Deformation> deformations) implements Kinematics {
    static Kind kind(List<IntegrationPoint> points) {
        return (displacement, finite) -> of(points, displacement, finite);
    }

    static DisplacementKinematics of(List<IntegrationPoint> points, double[] displacement, boolean finite) {
        List<Deformation> deformations = new ArrayList<>(points.size());
        for (IntegrationPoint point : points) {
            deformations.add(Deformation.at(point, displacement, finite));
        }
        return new DisplacementKinematics(points, deformations);
    }

    @Override
    public Deformation at(int point) {
        return deformations.get(point);
    }

    @Override
    public Deformation compatible(int point) {
        return deformations.get(point);
    }

    @Override
    public void addStressStiffness(DMatrixRMaj stiffness, int point, double[] stress) {
        points.get(point).addStressStiffness(stiffness, points.get(point).volume(), stress);
    }

    @Override
    public boolean inverted() {
        for (Deformation deformation : deformations) {
            if (!(deformation.volumeRatio() > 0)) {
                return true;
            }
        }
        return false;
    }
}
