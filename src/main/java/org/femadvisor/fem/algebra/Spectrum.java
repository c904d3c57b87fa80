package org.femadvisor.fem.algebra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues of a small symmetric matrix in ascending order, with a unit vector for each. */
public record Spectrum(double[] values, double[][] vectors) {
    public static Spectrum of(DMatrixRMaj symmetric) {
        int size = symmetric.numRows;
        EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(size, true, true);
        double scale = CommonOps_DDRM.elementMaxAbs(symmetric);
        DMatrixRMaj scaled = symmetric.copy();
        CommonOps_DDRM.divide(scaled, scale > 0 ? scale : 1);
        if (!Double.isFinite(CommonOps_DDRM.elementSum(scaled)) || !solver.decompose(scaled)) {
            double[] unknown = new double[size];
            Arrays.fill(unknown, Double.NaN);
            return new Spectrum(unknown, new double[size][size]);
        }
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> solver.getEigenvalue(i).real))
                .toList();
        return new Spectrum(
                order.stream()
                        .mapToDouble(i -> scale * solver.getEigenvalue(i).real)
                        .toArray(),
                order.stream().map(i -> solver.getEigenVector(i).data.clone()).toArray(double[][]::new));
    }
}
