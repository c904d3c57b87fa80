package org.femadvisor.fem.analysis;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.assembly.Reduction;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;

/** The stiffness that the loads at the end of a step have because they follow the structure: pressures and spins. */
final class FollowerStiffness {
    static final FollowerStiffness NONE = new FollowerStiffness(sum -> {});

    private final Consumer<BiConsumer<int[], DMatrixRMaj>> pieces;

    private FollowerStiffness(Consumer<BiConsumer<int[], DMatrixRMaj>> pieces) {
        this.pieces = pieces;
    }

    static FollowerStiffness of(Model model, Step step, double[] displacement) {
        AppliedLoads loads = new AppliedLoads(model, step);
        return new FollowerStiffness(sum -> loads.stiffness(step.timing().period(), displacement, sum));
    }

    /**
     * A pressure follows a buckling shape only if it is conservative, as on a closed ring. On a column's end it is not,
     * the symmetric part of its stiffness means nothing, and it stands for a force of fixed direction.
     */
    FollowerStiffness ifConservative(Reduction reduction) {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = reduction.expand(random.doubles(reduction.size(), -1, 1).toArray());
        double[] y = reduction.expand(random.doubles(reduction.size(), -1, 1).toArray());
        double[] skewAndSize = new double[2];
        addTo((freedoms, matrix) -> {
            double forth = product(x, freedoms, matrix, y);
            skewAndSize[0] += forth - product(y, freedoms, matrix, x);
            skewAndSize[1] += Math.abs(forth);
        });
        return Math.abs(skewAndSize[0]) <= 1e-6 * skewAndSize[1] ? this : NONE;
    }

    /** Hands over the matrices, each with its freedoms. */
    void addTo(BiConsumer<int[], DMatrixRMaj> sum) {
        pieces.accept(sum);
    }

    /** The product of each motion with the forces that this stiffness gives it. The matrices are made once for all. */
    double[] works(List<double[]> motions) {
        double[] sums = new double[motions.size()];
        addTo((freedoms, matrix) -> {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += product(motions.get(i), freedoms, matrix, motions.get(i));
            }
        });
        return sums;
    }

    private static double product(double[] left, int[] freedoms, DMatrixRMaj matrix, double[] right) {
        return Vectors.dot(Dense.gather(left, freedoms), Dense.times(matrix, Dense.gather(right, freedoms)));
    }
}
