package org.femadvisor.fem.algebra;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Shorthands for the EJML operations that element algebra uses most. */
public final class Dense {
    private Dense() {}

    public static double[] times(DMatrixRMaj matrix, double[] vector) {
        DMatrixRMaj product = new DMatrixRMaj(matrix.numRows, 1);
        CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), product);
        return product.data;
    }

    public static double[] transposedTimes(DMatrixRMaj matrix, double[] vector) {
        DMatrixRMaj product = new DMatrixRMaj(matrix.numCols, 1);
        CommonOps_DDRM.multTransA(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), product);
        return product.data;
    }

    /** Adds {@code factor * B^T C B} to a matrix. */
    public static void addCongruent(DMatrixRMaj sum, double factor, DMatrixRMaj b, DMatrixRMaj c) {
        DMatrixRMaj product = new DMatrixRMaj(b.numRows, b.numCols);
        CommonOps_DDRM.mult(factor, c, b, product);
        CommonOps_DDRM.multAddTransA(b, product, sum);
    }

    /** {@code B^T C B}. */
    public static DMatrixRMaj congruent(DMatrixRMaj b, DMatrixRMaj c) {
        DMatrixRMaj result = new DMatrixRMaj(b.numCols, b.numCols);
        addCongruent(result, 1, b, c);
        return result;
    }

    /** Adds {@code factor * a b^T} to a matrix. */
    public static void addOuter(DMatrixRMaj sum, double factor, double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                sum.data[i * sum.numCols + j] += factor * a[i] * b[j];
            }
        }
    }

    /** The inverse; full of NaN if there is none. */
    public static DMatrixRMaj inverse(DMatrixRMaj matrix) {
        DMatrixRMaj inverse = new DMatrixRMaj(matrix.numRows, matrix.numCols);
        if (!CommonOps_DDRM.invert(matrix, inverse)) {
            inverse.fill(Double.NaN);
        }
        return inverse;
    }

    public static DMatrixRMaj pseudoInverse(DMatrixRMaj matrix) {
        DMatrixRMaj inverse = new DMatrixRMaj(matrix.numCols, matrix.numRows);
        CommonOps_DDRM.pinv(matrix, inverse);
        return inverse;
    }

    public static DMatrixRMaj part(DMatrixRMaj matrix, int[] rows, int[] columns) {
        return CommonOps_DDRM.extract(
                matrix, rows, rows.length, columns, columns.length, new DMatrixRMaj(rows.length, columns.length));
    }

    public static DMatrixRMaj product(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, new DMatrixRMaj(a.numRows, b.numCols));
    }

    public static double[] gather(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[indices[i]];
        }
        return picked;
    }

    /** Adds the values to a longer vector at the given indices. */
    public static void scatter(double[] sum, int[] indices, double[] values) {
        for (int i = 0; i < indices.length; i++) {
            sum[indices[i]] += values[i];
        }
    }
}
