package org.femadvisor.fem.assembly;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.LocalMatrix;
import org.femadvisor.fem.algebra.SparsePattern;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.femadvisor.fem.space.Reduction;
import org.jspecify.annotations.Nullable;

/** A global tangent: the matrix on the unknowns, and the element matrices through which gaps load the unknowns. */
public final class Stiffness {

    private final Reduction reduction;
    private final SymmetricMatrix matrix;
    private final List<LocalMatrix> driven = new ArrayList<>();
    private final List<LocalMatrix> skew = new ArrayList<>();
    private @Nullable SymmetricMatrix factorisedSkew;

    public Stiffness(Reduction reduction, SparsePattern pattern) {
        this.reduction = reduction;
        matrix = new SymmetricMatrix(pattern);
    }

    public void add(int[] freedoms, DMatrixRMaj local) {
        Reduction.Block block = reduction.reduce(freedoms, local);
        matrix.add(block.equations(), block.matrix());
        if (reduction.movedByGaps(freedoms)) {
            driven.add(new LocalMatrix(freedoms, local));
        }
    }

    public void add(LocalMatrix part) {
        add(part.freedoms(), part.matrix());
    }

    /** Adds a matrix whose skew part, if it has one, is to be factorised too. */
    public void addWhole(LocalMatrix part) {
        int before = skew.size();
        addUnsymmetric(part.freedoms(), part.matrix());
        if (skew.size() > before) {
            Reduction.Block block =
                    reduction.reduce(part.freedoms(), skew.remove(before).matrix());
            factorisedSkew = factorisedSkew == null ? matrix.blank() : factorisedSkew;
            factorisedSkew.add(block.equations(), block.matrix());
        }
    }

    /** The upper triangle of the skew part that {@link #addWhole} has gathered. */
    public @Nullable SymmetricMatrix factorisedSkew() {
        return factorisedSkew;
    }

    /** Puts the symmetric part in the matrix, and keeps the rest aside. */
    public void addUnsymmetric(int[] freedoms, DMatrixRMaj local) {
        DMatrixRMaj transposed = CommonOps_DDRM.transpose(local, null);
        add(freedoms, CommonOps_DDRM.add(0.5, local, 0.5, transposed, null));
        DMatrixRMaj rest = CommonOps_DDRM.add(0.5, local, -0.5, transposed, transposed);
        if (CommonOps_DDRM.elementMaxAbs(rest) > 1e-8 * CommonOps_DDRM.elementMaxAbs(local)) {
            skew.add(new LocalMatrix(freedoms, rest));
        }
    }

    public boolean skewed() {
        return !skew.isEmpty();
    }

    /** The skew part times a motion of all freedoms. */
    public double[] skewTimes(double[] motion) {
        return LocalMatrix.times(skew, motion);
    }

    public SymmetricMatrix matrix() {
        return matrix;
    }

    /** The forces on all freedoms that a motion made by {@link Reduction#close} causes. */
    public double[] forcesOf(double[] motion) {
        return LocalMatrix.times(driven, motion);
    }
}
