package org.femadvisor.fem.element.continuum;

import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Voigt;

/**
 * The strain at a point.
 *
 * @param gradient the rows of the deformation gradient F; the identity if displacements are small
 * @param operator B, the derivative of the strain by the element's displacements
 */
record Deformation(Vec3[] gradient, double[] strain, DMatrixRMaj operator) {
    /** E = (H + H^T + H^T H) / 2 for the displacement gradient H, without the last term if displacements are small. */
    static Deformation at(IntegrationPoint point, double[] displacement, boolean finite) {
        Vec3[] functions = point.gradients();
        int dimension = displacement.length / functions.length;
        Vec3[] rows = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
        double hoop = 0;
        for (int a = 0; a < functions.length; a++) {
            for (int k = 0; k < dimension; k++) {
                rows[k] = rows[k].plus(functions[a].times(displacement[dimension * a + k]));
            }
            hoop += point.hoop()[a] * displacement[dimension * a];
        }
        rows[2] = rows[2].plus(new Vec3(0, 0, hoop));
        double[] strain = new double[6];
        for (int m = 0; m < 6; m++) {
            int i = Voigt.row(m);
            int j = Voigt.column(m);
            double square =
                    rows[0].get(i) * rows[0].get(j) + rows[1].get(i) * rows[1].get(j) + rows[2].get(i) * rows[2].get(j);
            strain[m] = (m < 3 ? 0.5 : 1) * (rows[i].get(j) + rows[j].get(i) + (finite ? square : 0));
        }
        for (int k = 0; k < 3; k++) {
            rows[k] = finite ? rows[k].plus(Vec3.axis(k)) : Vec3.axis(k);
        }
        int size = displacement.length;
        DMatrixRMaj operator = new DMatrixRMaj(6, size);
        for (int column = 0; column < size; column++) {
            Vec3 g = functions[column / dimension];
            Vec3 f = rows[column % dimension];
            operator.data[column] = f.x() * g.x();
            operator.data[size + column] = f.y() * g.y();
            operator.data[2 * size + column] =
                    f.z() * g.z() + (column % dimension == 0 ? rows[2].z() * point.hoop()[column / dimension] : 0);
            operator.data[3 * size + column] = f.x() * g.y() + f.y() * g.x();
            operator.data[4 * size + column] = f.x() * g.z() + f.z() * g.x();
            operator.data[5 * size + column] = f.y() * g.z() + f.z() * g.y();
        }
        return new Deformation(rows, strain, operator);
    }

    /** The strain after a change of displacements, to first order; on request scaled to the first-order volume. */
    double[] extrapolated(double[] change, boolean byVolume) {
        double[] step = Dense.times(operator, change);
        double[] linear = Vectors.plus(strain, 1, step);
        if (!byVolume) {
            return linear;
        }
        double[] before = Voigt.rightCauchyGreen(strain);
        double growth = 1 + Vectors.dot(Voigt.inverse(before), step);
        double scale = Math.cbrt(
                Voigt.determinant(before) * growth * growth / Voigt.determinant(Voigt.rightCauchyGreen(linear)));
        return Vectors.plus(Vectors.scaled(scale, linear), (scale - 1) / 2, new double[] {1, 1, 1, 0, 0, 0});
    }

    double volumeRatio() {
        return gradient[0].cross(gradient[1]).dot(gradient[2]);
    }

    /** Cauchy's stress F S F^T / J, where F is scaled or thinned to the strain that the material saw. */
    double[] cauchy(StressUpdate update) {
        double[] seen = Voigt.rightCauchyGreen(update.strain());
        double scale = seen[0] / (1 + 2 * strain[0]);
        return Vectors.scaled(scale / Math.sqrt(Voigt.determinant(seen)), Voigt.onAxes(update.stress(), gradient));
    }
}
