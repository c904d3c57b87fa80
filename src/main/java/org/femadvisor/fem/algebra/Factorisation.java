package org.femadvisor.fem.algebra;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The multifrontal LDL^T factorisation of a sparse symmetric matrix, definite or not, or with a skew part the LU one.
 *
 * <p>The pivot order is fixed. A pivot that vanishes is noted and replaced by a small one, and solutions with an
 * indefinite or perturbed factor are refined against the matrix itself (static pivoting: Li and Demmel, 1998).
 */
public final class Factorisation {
    /** A pivot below this share of its diagonal entry is rounding noise. */
    private static final double VANISHING = 2e-13;

    private static final double REPLACEMENT = 1e-8;

    /** Below this much work, loading the native library costs more than it saves. */
    private static final double NATIVE_WORK = 2e9;

    private static final double PARALLEL_WORK = 1e7;

    private final SymmetricMatrix matrix;
    private final SparsePattern pattern;
    private final FrontKernel kernel;
    private final double[][][] factor;
    private final double[][][] mirror;
    private final @Nullable SymmetricMatrix skew;
    private final double[] pivotShare;
    private final int negativePivots;
    private final int weakest;

    public Factorisation(SymmetricMatrix matrix) {
        this(matrix, (SymmetricMatrix) null);
    }

    /** With the upper triangle of a skew part. */
    public Factorisation(SymmetricMatrix matrix, @Nullable SymmetricMatrix skew) {
        this(
                matrix,
                skew,
                matrix.pattern.spend() > NATIVE_WORK && matrix.pattern.factorisationWork() > NATIVE_WORK / 20
                        ? BlasKernel.BEST
                        : new JavaKernel());
    }

    Factorisation(SymmetricMatrix matrix, @Nullable SymmetricMatrix skew, FrontKernel kernel) {
        this.skew = skew;
        this.matrix = matrix;
        this.pattern = matrix.pattern;
        this.kernel = kernel;
        factor = new double[pattern.fronts.size()][][];
        mirror = skew == null ? factor : new double[factor.length][][];
        pivotShare = new double[pattern.size()];
        factorise(pattern.root());
        int negative = 0;
        int smallest = 0;
        for (int at = 0; at < pivotShare.length; at++) {
            negative += pivotShare[at] < -VANISHING ? 1 : 0;
            smallest = Math.abs(pivotShare[at]) < Math.abs(pivotShare[smallest]) ? at : smallest;
        }
        negativePivots = negative;
        weakest = smallest;
    }

    /** The number of negative eigenvalues, by Sylvester's law of inertia. */
    public int negativePivots() {
        return negativePivots;
    }

    /** The equation whose pivot vanished, if one did. */
    public OptionalInt zeroPivot() {
        return smallestPivotShare() > VANISHING ? OptionalInt.empty() : OptionalInt.of(pattern.equationAt[weakest]);
    }

    /** The smallest ratio of a pivot to its diagonal entry. Its exponent estimates the digits lost. */
    public double smallestPivotShare() {
        return pivotShare.length == 0 ? 1 : Math.abs(pivotShare[weakest]);
    }

    private void factorise(Front front) {
        children(front, PARALLEL_WORK).forEach(this::factorise);
        int[] positions = front.positions();
        double[][] rows = assemble(front, factor, 1);
        double[][] upper = skew == null ? rows : assemble(front, mirror, -1);
        if (front.passedOn() < rows.length) {
            eliminate(rows, upper, positions, front.passedOn(), rows.length);
            update(rows, upper, 0, front.passedOn(), rows.length);
        }
    }

    private void update(double[][] rows, double[][] upper, int from, int middle, int to) {
        kernel.update(rows, upper, from, middle, middle, to);
        if (skew != null) {
            kernel.update(upper, rows, from, middle, middle, to);
        }
    }

    /** One triangle of a front, from the matrix and the children's updates. */
    private double[][] assemble(Front front, double[][][] store, int side) {
        int[] positions = front.positions();
        double[][] rows = new double[positions.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new double[i + 1];
        }
        for (int i = front.passedOn(); i < rows.length; i++) {
            int local = i;
            for (int entry = pattern.rowStart[positions[i]]; entry < pattern.rowStart[positions[i] + 1]; entry++) {
                while (positions[local] != pattern.columns[entry]) {
                    local--;
                }
                rows[i][local] = matrix.values[entry] + (skew == null ? 0 : side * skew.values[entry]);
            }
        }
        for (Front child : front.children()) {
            absorb(child, store[child.index()], positions, rows);
        }
        store[front.index()] = rows;
        return rows;
    }

    /** Adds a child's update to its parent's front and frees it. */
    private static void absorb(Front child, double[][] update, int[] positions, double[][] rows) {
        double[] freed = {};
        int[] local = new int[child.passedOn()];
        for (int i = 0, at = 0; i < local.length; i++) {
            while (positions[at] != child.positions()[i]) {
                at++;
            }
            local[i] = at;
            double[] source = update[i];
            double[] target = rows[at];
            for (int j = 0; j <= i; j++) {
                target[local[j]] += source[j];
            }
            update[i] = freed;
        }
    }

    private void eliminate(double[][] rows, double[][] upper, int[] positions, int from, int to) {
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            eliminate(rows, upper, positions, middle, to);
            update(rows, upper, from, middle, to);
            eliminate(rows, upper, positions, from, middle);
            return;
        }
        double scale = Math.abs(matrix.values[pattern.rowStart[positions[from]]]);
        if (scale == 0) {
            scale = Vectors.largest(rows[from]) > 0 ? Vectors.largest(rows[from]) : 1;
        }
        pivotShare[positions[from]] = rows[from][from] / scale;
        if (Math.abs(pivotShare[positions[from]]) <= VANISHING) {
            rows[from][from] = REPLACEMENT * Math.max(scale, Vectors.largest(rows[from]));
        }
        upper[from][from] = rows[from][from];
    }

    private double[] times(double[] vector) {
        return skew == null ? matrix.times(vector) : Vectors.plus(matrix.times(vector), 1, skew.times(vector, -1));
    }

    public double[] solve(double[] rightHandSide) {
        double[] solution = substitute(rightHandSide);
        if (skew == null && negativePivots == 0 && zeroPivot().isEmpty()) {
            return solution;
        }
        double[] residual = Vectors.plus(rightHandSide, -1, times(solution));
        for (int sweep = 0; sweep < 4 && Vectors.norm(residual) > 1e-11 * Vectors.norm(rightHandSide); sweep++) {
            double[] refined = Vectors.plus(solution, 1, substitute(residual));
            double[] remaining = Vectors.plus(rightHandSide, -1, times(refined));
            if (!(Vectors.norm(remaining) < 0.5 * Vectors.norm(residual))) {
                break;
            }
            solution = refined;
            residual = remaining;
        }
        return solution;
    }

    private double[] substitute(double[] rightHandSide) {
        double[] values = rightHandSide.clone();
        forward(pattern.root(), values);
        backward(pattern.root(), values);
        return values;
    }

    private static Stream<Front> children(Front front, double parallelWork) {
        return front.work() > parallelWork ? front.children().parallelStream() : front.children().stream();
    }

    /** Returns the front's vector, whose leading part is what it passes on to its parent. */
    private double[] forward(Front front, double[] values) {
        List<double[]> passed = children(front, 10 * PARALLEL_WORK)
                .map(child -> forward(child, values))
                .toList();
        int[] positions = front.positions();
        double[] local = new double[positions.length];
        for (int i = front.passedOn(); i < local.length; i++) {
            local[i] = values[pattern.equationAt[positions[i]]];
        }
        for (int c = 0; c < passed.size(); c++) {
            Front child = front.children().get(c);
            for (int i = 0, at = 0; i < child.passedOn(); i++) {
                while (positions[at] != child.positions()[i]) {
                    at++;
                }
                local[at] += passed.get(c)[i];
            }
        }
        double[][] rows = mirror[front.index()];
        for (int p = rows.length - 1; p >= front.passedOn(); p--) {
            double[] row = rows[p];
            double multiplier = local[p] / row[p];
            for (int j = 0; j < p; j++) {
                local[j] -= multiplier * row[j];
            }
            values[pattern.equationAt[positions[p]]] = local[p];
        }
        return local;
    }

    private void backward(Front front, double[] values) {
        int[] positions = front.positions();
        double[] local = new double[positions.length];
        for (int i = 0; i < local.length; i++) {
            local[i] = values[pattern.equationAt[positions[i]]];
        }
        double[][] rows = factor[front.index()];
        for (int p = front.passedOn(); p < rows.length; p++) {
            local[p] = (local[p] - Vectors.dot(rows[p], local, p)) / rows[p][p];
            values[pattern.equationAt[positions[p]]] = local[p];
        }
        children(front, 10 * PARALLEL_WORK).forEach(child -> backward(child, values));
    }
}
