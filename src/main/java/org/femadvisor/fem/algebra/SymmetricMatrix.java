package org.femadvisor.fem.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** A sparse symmetric matrix. It stores its upper triangle in elimination order. */
public final class SymmetricMatrix {
    final SparsePattern pattern;
    final double[] values;

    public SymmetricMatrix(SparsePattern pattern) {
        this(pattern, new double[pattern.columns.length]);
    }

    private SymmetricMatrix(SparsePattern pattern, double[] values) {
        this.pattern = pattern;
        this.values = values;
    }

    public int size() {
        return pattern.size();
    }

    /** Adds a dense symmetric block on equations of one clique. A negative equation is left out. */
    public void add(int[] equations, DMatrixRMaj block) {
        long[] order = new long[equations.length];
        int count = 0;
        for (int i = 0; i < equations.length; i++) {
            if (equations[i] >= 0) {
                order[count++] = ((long) pattern.position[equations[i]] << 32) | i;
            }
        }
        Arrays.sort(order, 0, count);
        for (int a = 0; a < count; a++) {
            int entry = pattern.rowStart[(int) (order[a] >> 32)];
            int row = (int) order[a] * block.numCols;
            for (int b = a; b < count; b++) {
                while (pattern.columns[entry] != (int) (order[b] >> 32)) {
                    entry++;
                }
                values[entry] += block.data[row + (int) order[b]];
                // A collapsed element names an equation twice, and both halves of the block then meet on the diagonal.
                if (b > a && order[a] >> 32 == order[b] >> 32) {
                    values[entry] += block.data[(int) order[b] * block.numCols + (int) order[a]];
                }
            }
        }
    }

    /** A matrix of zeros with the same pattern. */
    public SymmetricMatrix blank() {
        return new SymmetricMatrix(pattern);
    }

    /** A copy whose diagonal is larger by a share. */
    public SymmetricMatrix shifted(double share) {
        SymmetricMatrix copy = new SymmetricMatrix(pattern, values.clone());
        IntStream.range(0, size())
                .forEach(equation -> copy.addToDiagonal(equation, share * Math.abs(diagonal(equation))));
        return copy;
    }

    public double factorisationWork() {
        return pattern.factorisationWork();
    }

    /** A new matrix, this plus a multiple of another of the same pattern. */
    public SymmetricMatrix plus(double factor, SymmetricMatrix other) {
        return new SymmetricMatrix(pattern, Vectors.plus(values, factor, other.values));
    }

    public double meanDiagonal() {
        return IntStream.range(0, size())
                .mapToDouble(row -> Math.abs(values[pattern.rowStart[row]]))
                .average()
                .orElse(0);
    }

    /** The sum of the magnitudes in each row, which bounds the eigenvalues (Gershgorin). */
    public double[] rowMagnitudes() {
        double[] ones = new double[size()];
        Arrays.fill(ones, 1);
        return new SymmetricMatrix(pattern, Arrays.stream(values).map(Math::abs).toArray()).times(ones);
    }

    public double diagonal(int equation) {
        return values[pattern.rowStart[pattern.position[equation]]];
    }

    public void addToDiagonal(int equation, double value) {
        values[pattern.rowStart[pattern.position[equation]]] += value;
    }

    public double[] times(double[] vector) {
        return times(vector, 1);
    }

    /** With a {@code mirror} of -1 the lower triangle is the negative of the upper. */
    double[] times(double[] vector, int mirror) {
        double[] product = new double[vector.length];
        for (int row = 0; row < vector.length; row++) {
            int i = pattern.equationAt[row];
            double sum = values[pattern.rowStart[row]] * vector[i];
            for (int entry = pattern.rowStart[row] + 1; entry < pattern.rowStart[row + 1]; entry++) {
                int j = pattern.equationAt[pattern.columns[entry]];
                sum += values[entry] * vector[j];
                product[j] += mirror * values[entry] * vector[i];
            }
            product[i] += sum;
        }
        return product;
    }
}
