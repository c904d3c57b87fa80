package org.femadvisor.fem.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorisationTest {
    /** The finite-difference Laplacian on a cube of n^3 points, held all round or not at all, less a shift. */
    private static SymmetricMatrix laplacian(int n, boolean held, double shift) {
        List<int[]> links = new ArrayList<>();
        for (int point = 0; point < n * n * n; point++) {
            for (int stride : new int[] {1, n, n * n}) {
                if (point / stride % n < n - 1) {
                    links.add(new int[] {point, point + stride});
                }
            }
        }
        SymmetricMatrix matrix = new SymmetricMatrix(
                new SparsePattern(IntStream.range(0, n * n * n).map(point -> 1).toArray(), links));
        links.forEach(link -> matrix.add(link, new DMatrixRMaj(2, 2, true, held ? 0 : 1, -1, -1, held ? 0 : 1)));
        IntStream.range(0, matrix.size()).forEach(point -> matrix.addToDiagonal(point, (held ? 6 : 0) - shift));
        return matrix;
    }

    @ParameterizedTest
    @CsvSource({"0,false", "0,true", "0.5,false", "0.5,true", "2.3,true"})
    void solvesAndCountsNegativeEigenvalues(double shift, boolean blas) {
        int n = 16;
        SymmetricMatrix matrix = laplacian(n, true, shift);
        double[] expected = new SplittableRandom(3).doubles(matrix.size()).toArray();
        Factorisation factor = new Factorisation(matrix, null, blas ? BlasKernel.BEST : new JavaKernel());
        assertThat(factor.solve(matrix.times(expected))).containsExactly(expected, within(1e-8));
        // The eigenvalues are the sums over the three axes of 2 - 2 cos(k pi / (n + 1)).
        long below = IntStream.range(0, n * n * n)
                .filter(k -> IntStream.of(k % n, k / n % n, k / n / n)
                                .mapToDouble(i -> 2 - 2 * Math.cos((i + 1) * Math.PI / (n + 1)))
                                .sum()
                        < shift)
                .count();
        assertThat(factor.negativePivots()).isEqualTo(below);
        assertThat(factor.zeroPivot()).isEmpty();
    }

    @Test
    void namesAZeroPivot() {
        assertThat(new Factorisation(laplacian(5, false, 0)).zeroPivot()).isPresent();
    }

    @Test
    void survivesAZeroDiagonal() {
        SymmetricMatrix matrix = new SymmetricMatrix(new SparsePattern(new int[] {2}, List.<int[]>of(new int[] {0})));
        matrix.add(new int[] {0, 1}, new DMatrixRMaj(2, 2, true, 0, 2, 2, 0));
        Factorisation factor = new Factorisation(matrix);
        assertThat(factor.solve(new double[] {2, 6})).containsExactly(new double[] {3, 1}, within(1e-10));
        assertThat(factor.negativePivots()).isEqualTo(1);
    }

    @Test
    void dissectionBeatsABand() {
        int n = 24;
        // A banded elimination takes unknowns times bandwidth squared, n^7, operations.
        assertThat(laplacian(n, true, 0).pattern.factorisationWork()).isLessThan(Math.pow(n, 7) / 2);
    }

    @Test
    void solvesAnUnsymmetricSystemWithBothKernels() {
        int size = 150;
        SplittableRandom random = new SplittableRandom(1);
        List<int[]> cliques = List.of(
                IntStream.range(0, 110).toArray(), IntStream.range(30, size).toArray());
        SparsePattern pattern =
                new SparsePattern(IntStream.range(0, size).map(k -> 1).toArray(), cliques);
        SymmetricMatrix even = new SymmetricMatrix(pattern);
        SymmetricMatrix odd = even.blank();
        double[] wanted = random.doubles(size, -1, 1).toArray();
        double[] rightHandSide = new double[size];
        for (int[] clique : cliques) {
            DMatrixRMaj block = DMatrixRMaj.wrap(
                    clique.length,
                    clique.length,
                    random.doubles((long) clique.length * clique.length, -1, 1).toArray());
            CommonOps_DDRM.addEquals(block, 20, CommonOps_DDRM.identity(clique.length));
            even.add(clique, CommonOps_DDRM.add(0.5, block, 0.5, CommonOps_DDRM.transpose(block, null), null));
            odd.add(clique, CommonOps_DDRM.add(0.5, block, -0.5, CommonOps_DDRM.transpose(block, null), null));
            Dense.scatter(rightHandSide, clique, Dense.times(block, Dense.gather(wanted, clique)));
        }

        for (FrontKernel kernel : List.of(new JavaKernel(), BlasKernel.BEST)) {
            assertThat(new Factorisation(even, odd, kernel).solve(rightHandSide))
                    .containsExactly(wanted, within(1e-12));
        }
    }
}
