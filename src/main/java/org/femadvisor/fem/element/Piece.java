package org.femadvisor.fem.element;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;

/** A small matrix on some of the global freedoms. */
public record Piece(int[] freedoms, DMatrixRMaj matrix) {
    /** The sum of some pieces times a vector on all freedoms. */
    public static double[] times(List<Piece> pieces, double[] vector) {
        double[] product = new double[vector.length];
        pieces.forEach(part ->
                Dense.scatter(product, part.freedoms, Dense.times(part.matrix, Dense.gather(vector, part.freedoms))));
        return product;
    }

    public Piece scaled(double factor) {
        DMatrixRMaj scaled = matrix.copy();
        CommonOps_DDRM.scale(factor, scaled);
        return new Piece(freedoms, scaled);
    }
}
