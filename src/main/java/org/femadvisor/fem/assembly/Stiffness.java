package org.femadvisor.fem.assembly;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.SparsePattern;
import org.femadvisor.fem.algebra.SymmetricMatrix;

/** A global tangent: the matrix on the unknowns, and the element matrices through which gaps load the unknowns. */
public final class Stiffness {
    private record Driven(int[] freedoms, DMatrixRMaj matrix) {}

    private final Reduction reduction;
    private final SymmetricMatrix matrix;
    private final List<Driven> driven = new ArrayList<>();

    public Stiffness(Reduction reduction, SparsePattern pattern) {
        this.reduction = reduction;
        matrix = new SymmetricMatrix(pattern);
    }

    public void add(int[] freedoms, DMatrixRMaj local) {
        Reduction.Block block = reduction.reduce(freedoms, local);
        matrix.add(block.equations(), block.matrix());
        if (reduction.movedByGaps(freedoms)) {
            driven.add(new Driven(freedoms, local));
        }
    }

    public SymmetricMatrix matrix() {
        return matrix;
    }

    /** The forces on all freedoms that a motion made by {@link Reduction#close} causes. */
    public double[] forcesOf(double[] motion) {
        double[] forces = new double[motion.length];
        driven.forEach(part -> Dense.scatter(
                forces, part.freedoms(), Dense.times(part.matrix(), Dense.gather(motion, part.freedoms()))));
        return forces;
    }
}
