package org.femadvisor.fem.algebra;

/** The one dense operation in which a factorisation spends its time. */
interface FrontKernel {
    /**
     * Applies the pivot rows {@code [firstPivot, endPivot)} to the rows {@code [firstRow, endRow)} above them:
     * {@code a[i][j] -= a[p][i] a[p][j] / a[p][p]} for {@code j <= i}.
     */
    void update(double[][] rows, int firstRow, int endRow, int firstPivot, int endPivot);
}
