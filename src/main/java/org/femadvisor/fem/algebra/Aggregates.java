package org.femadvisor.fem.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Groups of neighbouring blocks, and the motions of each group as a rigid body.
 *
 * @param prolongation from six amplitudes for each group; its columns are orthonormal
 * @param motions the six rigid motions in those amplitudes, row by row
 */
record Aggregates(BlockMatrix prolongation, double[] motions) {
    /** {@code motions} has six numbers for each row of the matrix. */
    static Aggregates of(BlockMatrix matrix, double[] motions) {
        int[] groupOf = group(matrix);
        int count = Arrays.stream(groupOf).max().orElse(-1) + 1;
        Incidence members = Incidence.of(count, groupOf.length, row -> new int[] {groupOf[row]});
        double[] basis = motions.clone();
        double[] coarse = new double[36 * count];
        IntStream.range(0, count)
                .parallel()
                .forEach(group -> orthonormalise(
                        basis,
                        Arrays.stream(members.at(group))
                                .flatMap(row -> IntStream.range(row * matrix.height(), (row + 1) * matrix.height()))
                                .toArray(),
                        coarse,
                        36 * group));
        return new Aggregates(
                new BlockMatrix(
                        matrix.height(),
                        6,
                        count,
                        IntStream.rangeClosed(0, groupOf.length).toArray(),
                        groupOf,
                        basis),
                coarse);
    }

    /** A block whose neighbours are all free founds a group with them. Every other one joins its most strongly coupled neighbour's. */
    private static int[] group(BlockMatrix matrix) {
        int[] founded = new int[matrix.rowCount()];
        Arrays.fill(founded, -1);
        int count = 0;
        for (int row = 0; row < founded.length; row++) {
            int entry = matrix.start()[row];
            while (entry < matrix.start()[row + 1] && founded[matrix.columns()[entry]] < 0) {
                entry++;
            }
            if (entry == matrix.start()[row + 1]) {
                for (entry = matrix.start()[row]; entry < matrix.start()[row + 1]; entry++) {
                    founded[matrix.columns()[entry]] = count;
                }
                count++;
            }
        }
        return IntStream.range(0, founded.length)
                .parallel()
                .map(row -> {
                    int best = founded[row];
                    double strongest = -1;
                    for (int entry = matrix.start()[row];
                            founded[row] < 0 && entry < matrix.start()[row + 1];
                            entry++) {
                        double strength =
                                founded[matrix.columns()[entry]] < 0 ? -1 : Vectors.norm(matrix.block(entry).data);
                        best = strength > strongest ? founded[matrix.columns()[entry]] : best;
                        strongest = Math.max(strongest, strength);
                    }
                    return best;
                })
                .toArray();
    }

    /** Gram and Schmidt's method on some rows. A motion that the others already give is left empty. */
    private static void orthonormalise(double[] basis, int[] rows, double[] triangle, int first) {
        for (int column = 0; column < 6; column++) {
            double before = product(basis, rows, column, column);
            for (int earlier = 0; earlier < column; earlier++) {
                double share = product(basis, rows, earlier, column);
                triangle[first + 6 * earlier + column] = share;
                for (int row : rows) {
                    basis[6 * row + column] -= share * basis[6 * row + earlier];
                }
            }
            double square = product(basis, rows, column, column);
            double length = square > 1e-16 * before ? Math.sqrt(square) : 0;
            triangle[first + 7 * column] = length;
            for (int row : rows) {
                basis[6 * row + column] *= length > 0 ? 1 / length : 0;
            }
        }
    }

    private static double product(double[] basis, int[] rows, int a, int b) {
        double sum = 0;
        for (int row : rows) {
            sum += basis[6 * row + a] * basis[6 * row + b];
        }
        return sum;
    }
}
