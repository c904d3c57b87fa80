package org.femadvisor.fem.element.continuum;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Shape;

/** Stiffness on the modes that one integration point cannot see (Flanagan and Belytschko, IJNME 17, 1981). */
final class Hourglass {
    /** The stiffness as a share of the element's own. It gives the deflections of CalculiX's C3D8R. */
    private static final double SHARE = 0.0005;

    private Hourglass() {}

    /** The vectors are orthogonal to every linear field, so the matrix holds under large rotations too. */
    static DMatrixRMaj stiffness(Shape shape, double[] coordinates, IntegrationPoint sample, double modulus) {
        int nodes = shape.nodeCount();
        int dimension = shape.dimension();
        double factor = SHARE
                * modulus
                * sample.volume()
                * Arrays.stream(sample.gradients()).mapToDouble(g -> g.dot(g)).sum();
        DMatrixRMaj stiffness = new DMatrixRMaj(nodes * dimension, nodes * dimension);
        for (int axes = 3; axes < 1 << dimension; axes++) {
            if (Integer.bitCount(axes) < 2) {
                continue;
            }
            double[] mode = new double[nodes];
            Vec3 moment = Vec3.ZERO;
            for (int a = 0; a < nodes; a++) {
                mode[a] = 1;
                for (int axis = 0; axis < dimension; axis++) {
                    mode[a] *= (axes >> axis & 1) == 0 ? 1 : shape.node(a).get(axis);
                }
                moment = moment.plus(Vec3.of(coordinates, 3 * a).times(mode[a]));
            }
            for (int k = 0; k < dimension; k++) {
                double[] vector = new double[nodes * dimension];
                for (int a = 0; a < nodes; a++) {
                    vector[dimension * a + k] = mode[a] - moment.dot(sample.gradients()[a]);
                }
                Dense.addOuter(stiffness, factor, vector, vector);
            }
        }
        return stiffness;
    }
}
