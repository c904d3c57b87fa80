package org.femadvisor.fem.assembly;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Reduction;
import org.femadvisor.fem.space.Space;

/** The stiffness that the loads at the end of a step have because they follow the structure: pressures and spins. */
public final class FollowerStiffness {
    public static final FollowerStiffness NONE = new FollowerStiffness(sum -> {});

    private final Consumer<BiConsumer<int[], DMatrixRMaj>> matrices;

    private FollowerStiffness(Consumer<BiConsumer<int[], DMatrixRMaj>> matrices) {
        this.matrices = matrices;
    }

    public static FollowerStiffness of(Space space, Step step, double[] displacement) {
        AppliedLoads loads = new AppliedLoads(space, step);
        return new FollowerStiffness(sum -> loads.stiffness(step.timing().period(), displacement, sum));
    }

    /**
     * A pressure follows a buckling shape only if it is conservative, as on a closed ring. On a column's end it is not,
     * the symmetric part of its stiffness means nothing, and it stands for a force of fixed direction.
     */
    public FollowerStiffness ifConservative(Reduction reduction) {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = reduction.expand(random.doubles(reduction.size(), -1, 1).toArray());
        double[] y = reduction.expand(random.doubles(reduction.size(), -1, 1).toArray());
        DoubleSummaryStatistics skew = new DoubleSummaryStatistics();
        DoubleSummaryStatistics size = new DoubleSummaryStatistics();
        addTo((freedoms, matrix) -> {
            double forth = product(x, freedoms, matrix, y);
            skew.accept(forth - product(y, freedoms, matrix, x));
            size.accept(Math.abs(forth));
        });
        return Math.abs(skew.getSum()) <= 1e-6 * size.getSum() ? this : NONE;
    }

    /** Hands over the matrices, each with its freedoms. */
    public void addTo(BiConsumer<int[], DMatrixRMaj> sum) {
        matrices.accept(sum);
    }

    /** The product of each motion with the forces that this stiffness gives it. The matrices are made once for all. */
    public double[] works(List<double[]> motions) {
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
