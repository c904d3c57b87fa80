package org.femadvisor.fem.algebra;

import java.nio.DoubleBuffer;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas_nolapack;

/** Large updates as OpenBLAS matrix products. The library stays on one thread; Java runs the bands in parallel. */
final class BlasKernel implements FrontKernel {
    private static final int PIVOTS = 384;
    private static final int ROWS = 192;
    private static final FrontKernel SMALL = new JavaKernel();

    /** The native kernel, or the plain one where the library does not load or is switched off. */
    static final FrontKernel BEST = load();

    private BlasKernel() {}

    private static FrontKernel load() {
        if (Boolean.getBoolean("femadvisor.pureJava")) {
            return SMALL;
        }
        try {
            openblas_nolapack.blas_set_num_threads(1);
            return new BlasKernel();
        } catch (LinkageError | RuntimeException unavailable) {
            return SMALL;
        }
    }

    @Override
    public void update(double[][] rows, double[][] mirror, int firstRow, int endRow, int firstPivot, int endPivot) {
        if (endPivot - firstPivot < 12 || endRow - firstRow < 12 || endRow < 64) {
            SMALL.update(rows, mirror, firstRow, endRow, firstPivot, endPivot);
            return;
        }
        try (DoublePointer panel = new DoublePointer((long) Math.min(PIVOTS, endPivot - firstPivot) * endRow)) {
            DoubleBuffer buffer = panel.asBuffer();
            for (int start = firstPivot; start < endPivot; start += PIVOTS) {
                int first = start;
                int count = Math.min(PIVOTS, endPivot - start);
                for (int k = 0; k < count; k++) {
                    buffer.put(k * endRow, rows[first + k], 0, endRow);
                }
                IntStream bands = IntStream.range(0, (endRow - firstRow + ROWS - 1) / ROWS);
                (endRow > 600 ? bands.parallel() : bands)
                        .map(k -> endRow - k * ROWS)
                        .forEach(to ->
                                band(rows, mirror, Math.max(firstRow, to - ROWS), to, first, count, panel, endRow));
            }
        }
    }

    private static void band(
            double[][] rows,
            double[][] mirror,
            int from,
            int to,
            int first,
            int count,
            DoublePointer panel,
            int stride) {
        int height = to - from;
        double[] line = new double[to];
        try (DoublePointer multipliers = new DoublePointer((long) count * height);
                DoublePointer product = new DoublePointer((long) height * to)) {
            DoubleBuffer buffer = multipliers.asBuffer();
            for (int k = 0; k < count; k++) {
                double[] pivot = mirror[first + k];
                double inverse = 1 / pivot[first + k];
                for (int i = 0; i < height; i++) {
                    line[i] = pivot[from + i] * inverse;
                }
                buffer.put(k * height, line, 0, height);
            }
            openblas_nolapack.cblas_dgemm(
                    openblas_nolapack.CblasRowMajor,
                    openblas_nolapack.CblasTrans,
                    openblas_nolapack.CblasNoTrans,
                    height,
                    to,
                    count,
                    1,
                    multipliers,
                    height,
                    panel,
                    stride,
                    0,
                    product,
                    to);
            buffer = product.asBuffer();
            for (int i = from; i < to; i++) {
                buffer.get((i - from) * to, line, 0, i + 1);
                Vectors.add(rows[i], -1, line);
            }
        }
    }
}
