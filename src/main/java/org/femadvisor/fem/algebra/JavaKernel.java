package org.femadvisor.fem.algebra;

import java.util.stream.IntStream;

/** Plain loops that the JIT compiler vectorises, for small fronts and for platforms without the native library. */
final class JavaKernel implements FrontKernel {
    private static final int ROWS = 32;
    private static final double PARALLEL_WORK = 2e7;

    @Override
    public void update(double[][] rows, double[][] mirror, int firstRow, int endRow, int firstPivot, int endPivot) {
        if ((double) (endRow - firstRow) * endRow * (endPivot - firstPivot) < PARALLEL_WORK) {
            for (int from = firstRow; from < endRow; from += ROWS) {
                band(rows, mirror, from, Math.min(from + ROWS, endRow), firstPivot, endPivot);
            }
        } else {
            IntStream.range(0, (endRow - firstRow + ROWS - 1) / ROWS)
                    .parallel()
                    .map(k -> firstRow + k * ROWS)
                    .forEach(from -> band(rows, mirror, from, Math.min(from + ROWS, endRow), firstPivot, endPivot));
        }
    }

    private static void band(double[][] rows, double[][] mirror, int from, int to, int firstPivot, int endPivot) {
        int p = firstPivot;
        for (; p + 3 < endPivot; p += 4) {
            double[] a = rows[p];
            double[] b = rows[p + 1];
            double[] c = rows[p + 2];
            double[] d = rows[p + 3];
            for (int i = from; i < to; i++) {
                subtract(
                        rows[i],
                        a,
                        b,
                        c,
                        d,
                        mirror[p][i] / a[p],
                        mirror[p + 1][i] / b[p + 1],
                        mirror[p + 2][i] / c[p + 2],
                        mirror[p + 3][i] / d[p + 3]);
            }
        }
        for (; p < endPivot; p++) {
            for (int i = from; i < to; i++) {
                Vectors.add(rows[i], -mirror[p][i] / rows[p][p], rows[p]);
            }
        }
    }

    private static void subtract(
            double[] row, double[] a, double[] b, double[] c, double[] d, double fa, double fb, double fc, double fd) {
        for (int j = 0; j < row.length; j++) {
            row[j] -= (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
        }
    }
}
