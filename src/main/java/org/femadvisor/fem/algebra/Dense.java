package org.femadvisor.fem.algebra;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Shorthands for the EJML operations that element algebra uses most. */
public final class Dense {
    private Dense() {}

    public static double[] times(DMatrixRMaj matrix, double[] vector) {
        double[] product = new double[matrix.numRows];
        for (int i = 0, at = 0; i < product.length; i++) {
            double sum = 0;
            for (double value : vector) {
                sum += matrix.data[at++] * value;
            }
            product[i] = sum;
        }
        return product;
    }

    public static double[] transposedTimes(DMatrixRMaj matrix, double[] vector) {
        double[] product = new double[matrix.numCols];
        for (int i = 0; i < vector.length; i++) {
            for (int j = 0, at = i * product.length; j < product.length && vector[i] != 0; j++) {
                product[j] += matrix.data[at + j] * vector[i];
            }
        }
        return product;
    }

    /** Adds {@code factor * B^T C B} to the upper triangle alone, for a symmetric C of six rows. Elements spend their time here. */
    public static void addUpperCongruent(DMatrixRMaj sum, double factor, DMatrixRMaj b, DMatrixRMaj c) {
        int size = b.numCols;
        double[] columns = CommonOps_DDRM.transpose(b, null).data;
        double[] pushed = new double[6];
        for (int i = 0; i < size; i++) {
            for (int k = 0, at = 6 * i; k < 6; k++) {
                pushed[k] = factor
                        * sixTerms(
                                c.data,
                                6 * k,
                                columns[at],
                                columns[at + 1],
                                columns[at + 2],
                                columns[at + 3],
                                columns[at + 4],
                                columns[at + 5]);
            }
            addRow(sum.data, i * size, i, columns, pushed);
        }
    }

    private static void addRow(double[] sum, int first, int from, double[] columns, double[] pushed) {
        double a = pushed[0];
        double b = pushed[1];
        double c = pushed[2];
        double d = pushed[3];
        double e = pushed[4];
        double f = pushed[5];
        for (int j = from, end = columns.length / 6; j < end; j++) {
            sum[first + j] += sixTerms(columns, 6 * j, a, b, c, d, e, f);
        }
    }

    private static double sixTerms(double[] v, int at, double a, double b, double c, double d, double e, double f) {
        return (v[at] * a + v[at + 1] * b) + (v[at + 2] * c + v[at + 3] * d) + (v[at + 4] * e + v[at + 5] * f);
    }

    /** Copies the upper triangle to the lower. */
    public static void mirror(DMatrixRMaj matrix) {
        for (int i = 1; i < matrix.numRows; i++) {
            for (int j = 0; j < i; j++) {
                matrix.data[i * matrix.numCols + j] = matrix.data[j * matrix.numCols + i];
            }
        }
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
            for (int j = 0; j < b.length && a[i] != 0; j++) {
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
