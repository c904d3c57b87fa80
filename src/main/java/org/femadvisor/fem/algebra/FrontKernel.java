package org.femadvisor.fem.algebra;

/** The one dense operation in which a factorisation spends its time. */
interface FrontKernel {
    /**
     * Applies the pivot rows {@code [firstPivot, endPivot)} to the rows {@code [firstRow, endRow)} above them:
     * {@code a[i][j] -= b[p][i] a[p][j] / a[p][p]} for {@code j <= i}. The mirror b is the transposed upper triangle, or a itself.
     */
    void update(double[][] rows, double[][] mirror, int firstRow, int endRow, int firstPivot, int endPivot);
}
