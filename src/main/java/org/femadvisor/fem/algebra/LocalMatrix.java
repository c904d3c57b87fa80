package org.femadvisor.fem.algebra;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A small matrix on some of the global freedoms. */
public record LocalMatrix(int[] freedoms, DMatrixRMaj matrix) {
    /** The sum of some parts times a vector on all freedoms. */
    public static double[] times(List<LocalMatrix> parts, double[] vector) {
        double[] product = new double[vector.length];
        parts.forEach(part ->
                Dense.scatter(product, part.freedoms, Dense.times(part.matrix, Dense.gather(vector, part.freedoms))));
        return product;
    }

    public LocalMatrix scaled(double factor) {
        DMatrixRMaj scaled = matrix.copy();
        CommonOps_DDRM.scale(factor, scaled);
        return new LocalMatrix(freedoms, scaled);
    }
}
