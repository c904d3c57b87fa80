package org.femadvisor.fem.material;

import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;

/** Symmetric tensors as six-component vectors. */
public final class Voigt {
    private static final int[][] INDEX = {{0, 3, 4}, {3, 1, 5}, {4, 5, 2}};
    private static final int[] ROW = {0, 1, 2, 0, 0, 1};
    private static final int[] COLUMN = {0, 1, 2, 1, 2, 2};

    private Voigt() {}

    public static int index(int row, int column) {
        return INDEX[row][column];
    }

    public static int row(int index) {
        return ROW[index];
    }

    public static int column(int index) {
        return COLUMN[index];
    }

    public static double trace(double[] tensor) {
        return tensor[0] + tensor[1] + tensor[2];
    }

    /** The same tensor with its shear components multiplied. */
    public static double[] withShear(double factor, double[] tensor) {
        return new double[] {tensor[0], tensor[1], tensor[2], factor * tensor[3], factor * tensor[4], factor * tensor[5]
        };
    }

    /** C = I + 2 E, with tensor shears. */
    public static double[] rightCauchyGreen(double[] strain) {
        return new double[] {1 + 2 * strain[0], 1 + 2 * strain[1], 1 + 2 * strain[2], strain[3], strain[4], strain[5]};
    }

    public static double determinant(double[] t) {
        return t[0] * (t[1] * t[2] - t[5] * t[5])
                - t[3] * (t[3] * t[2] - t[4] * t[5])
                + t[4] * (t[3] * t[5] - t[1] * t[4]);
    }

    public static double[] inverse(double[] t) {
        return Vectors.scaled(1 / determinant(t), new double[] {
            t[1] * t[2] - t[5] * t[5],
            t[0] * t[2] - t[4] * t[4],
            t[0] * t[1] - t[3] * t[3],
            t[4] * t[5] - t[2] * t[3],
            t[3] * t[5] - t[1] * t[4],
            t[3] * t[4] - t[0] * t[5]
        });
    }

    /** The matrix {@code (t_ik t_jl + t_il t_jk) / 2}, which takes a strain e to the stress-like {@code t e t}. */
    public static DMatrixRMaj symmetricProduct(double[] t) {
        DMatrixRMaj product = new DMatrixRMaj(6, 6);
        for (int a = 0; a < 6; a++) {
            int[] i = INDEX[ROW[a]];
            int[] j = INDEX[COLUMN[a]];
            for (int b = 0; b < 6; b++) {
                product.set(a, b, (t[i[ROW[b]]] * t[j[COLUMN[b]]] + t[i[COLUMN[b]]] * t[j[ROW[b]]]) / 2);
            }
        }
        return product;
    }

    /** The product of a tensor and a vector. */
    public static Vec3 apply(double[] t, Vec3 v) {
        return new Vec3(
                t[0] * v.x() + t[3] * v.y() + t[4] * v.z(),
                t[3] * v.x() + t[1] * v.y() + t[5] * v.z(),
                t[4] * v.x() + t[5] * v.y() + t[2] * v.z());
    }

    /** The components {@code a_i . t a_j} of a tensor on three vectors. */
    public static double[] onAxes(double[] tensor, Vec3[] axes) {
        double[] components = new double[6];
        for (int k = 0; k < 6; k++) {
            components[k] = axes[ROW[k]].dot(apply(tensor, axes[COLUMN[k]]));
        }
        return components;
    }

    /** The matrix that takes a strain to its components on three vectors. Its transpose takes stress back. */
    public static DMatrixRMaj strainTransform(Vec3[] axes) {
        DMatrixRMaj transform = new DMatrixRMaj(6, 6);
        for (int k = 0; k < 6; k++) {
            Vec3 a = axes[ROW[k]];
            Vec3 b = axes[COLUMN[k]];
            for (int m = 0; m < 6; m++) {
                transform.set(
                        k,
                        m,
                        (k < 3 ? 0.5 : 1) * (a.get(ROW[m]) * b.get(COLUMN[m]) + a.get(COLUMN[m]) * b.get(ROW[m])));
            }
        }
        return transform;
    }

    public static double vonMises(double[] s) {
        double mean = trace(s) / 3;
        double sum = 0;
        for (int k = 0; k < 6; k++) {
            sum += k < 3 ? (s[k] - mean) * (s[k] - mean) : 2 * s[k] * s[k];
        }
        return Math.sqrt(1.5 * sum);
    }
}
