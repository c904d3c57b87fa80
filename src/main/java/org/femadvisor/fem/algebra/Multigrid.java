package org.femadvisor.fem.algebra;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Conjugate gradients, preconditioned by smoothed-aggregation multigrid (Vanek, Mandel and Brezina, Computing 56, 1996)
 * with Chebyshev smoothing. Its work grows as the unknowns do.
 */
public final class Multigrid {
    private static final int COARSEST = 2500;

    /** The smoother damps the eigenvalues from the highest down to this share of it. */
    private static final double BAND = 0.08;

    private static final int DEGREE = 2;

    private record Level(
            BlockMatrix matrix, BlockMatrix inverseDiagonal, double highest, BlockMatrix up, BlockMatrix down) {}

    private final int[] slots;
    private final BlockMatrix finest;
    private final List<Level> levels = new ArrayList<>();
    private final Factorisation coarsest;
    private int iterations;

    /**
     * Builds the levels.
     *
     * @param slots for each equation, three times its block plus its place there; ascending
     * @param motion what each of the six rigid motions does to an equation
     */
    public Multigrid(SymmetricMatrix matrix, int[] slots, IntFunction<double[]> motion) {
        this.slots = slots;
        finest = BlockMatrix.of(matrix, slots, slots[slots.length - 1] / 3 + 1);
        double[] motions = new double[18 * finest.rowCount()];
        for (int equation = 0; equation < slots.length; equation++) {
            System.arraycopy(motion.apply(equation), 0, motions, 6 * slots[equation], 6);
        }
        BlockMatrix present = finest;
        while (levels.isEmpty() || present.rowCount() * present.height() > COARSEST) {
            Aggregates groups = Aggregates.of(present, motions);
            if (groups.prolongation().columnCount() > 0.7 * present.rowCount()) {
                break;
            }
            Level level = level(present, groups.prolongation());
            levels.add(level);
            present = level.down.times(present.times(level.up)).withoutEmptyRows();
            motions = groups.motions();
        }
        coarsest = factorise(present);
    }

    /** One step of Jacobi's method smooths the groups' rigid motions. */
    private static Level level(BlockMatrix matrix, BlockMatrix rigid) {
        BlockMatrix inverse = matrix.inverseDiagonal();
        double highest = highest(matrix, inverse);
        BlockMatrix up = inverse.times(matrix.times(rigid));
        double[] values = up.values();
        Arrays.setAll(values, k -> values[k] * -4 / (3 * highest));
        int size = 6 * matrix.height();
        for (int row = 0; row < up.rowCount(); row++) {
            int place = size * up.find(row, rigid.columns()[row]);
            for (int k = 0; k < size; k++) {
                values[place + k] += rigid.values()[size * row + k];
            }
        }
        return new Level(matrix, inverse, 1.1 * highest, up, up.transposed());
    }

    /** The highest eigenvalue of D^-1 A, from a few steps of Lanczos's method. */
    private static double highest(BlockMatrix matrix, BlockMatrix inverse) {
        int steps = Math.min(10, matrix.rowCount());
        DMatrixRMaj tridiagonal = new DMatrixRMaj(steps, steps);
        double[] earlier = new double[matrix.rowCount() * matrix.height()];
        double[] residual =
                new SplittableRandom(1).doubles(earlier.length, -1, 1).toArray();
        for (int step = 0; step < steps; step++) {
            double[] scaled = inverse.times(residual);
            double length = Math.sqrt(Vectors.dot(residual, scaled));
            double[] pushed = Vectors.scaled(1 / length, matrix.times(scaled));
            tridiagonal.set(step, step, Vectors.dot(pushed, scaled) / length);
            if (step > 0) {
                tridiagonal.set(step, step - 1, length);
                tridiagonal.set(step - 1, step, length);
                Vectors.add(pushed, -length, earlier);
            }
            earlier = Vectors.scaled(1 / length, residual);
            residual = Vectors.plus(pushed, -tridiagonal.get(step, step), earlier);
        }
        return Vectors.largest(Spectrum.of(tridiagonal).values());
    }

    private static Factorisation factorise(BlockMatrix matrix) {
        int size = matrix.height();
        List<int[]> pairs = new ArrayList<>();
        for (int row = 0; row < matrix.rowCount(); row++) {
            for (int entry = matrix.find(row, row); entry < matrix.start()[row + 1]; entry++) {
                pairs.add(new int[] {row, matrix.columns()[entry]});
            }
        }
        SymmetricMatrix upper = new SymmetricMatrix(new SparsePattern(
                IntStream.range(0, matrix.rowCount()).map(row -> size).toArray(), pairs));
        for (int[] pair : pairs) {
            DMatrixRMaj block = matrix.block(matrix.find(pair[0], pair[1]));
            if (pair[0] != pair[1]) {
                DMatrixRMaj both = new DMatrixRMaj(2 * size, 2 * size);
                CommonOps_DDRM.insert(block, both, 0, size);
                CommonOps_DDRM.insert(CommonOps_DDRM.transpose(block, null), both, size, 0);
                block = both;
            }
            upper.add(
                    IntStream.range(0, block.numRows)
                            .map(k -> size * pair[k / size] + k % size)
                            .toArray(),
                    block);
        }
        return new Factorisation(upper);
    }

    /** The correction that Chebyshev's polynomial makes for a residual. */
    private static double[] smooth(Level level, double[] residual) {
        double middle = level.highest * (1 + BAND) / 2;
        double half = level.highest * (1 - BAND) / 2;
        double ratio = half / middle;
        double[] step = Vectors.scaled(1 / middle, level.inverseDiagonal.times(residual));
        double[] sum = step.clone();
        double[] left = residual;
        for (int k = 1; k < DEGREE; k++) {
            left = Vectors.plus(left, -1, level.matrix.times(step));
            double next = 1 / (2 * middle / half - ratio);
            step = Vectors.plus(Vectors.scaled(next * ratio, step), 2 * next / half, level.inverseDiagonal.times(left));
            Vectors.add(sum, 1, step);
            ratio = next;
        }
        return sum;
    }

    private double[] cycle(int depth, double[] residual) {
        if (depth == levels.size()) {
            return coarsest.solve(residual);
        }
        Level level = levels.get(depth);
        double[] answer = smooth(level, residual);
        Vectors.add(
                answer,
                1,
                level.up.times(
                        cycle(depth + 1, level.down.times(Vectors.plus(residual, -1, level.matrix.times(answer))))));
        Vectors.add(answer, 1, smooth(level, Vectors.plus(residual, -1, level.matrix.times(answer))));
        return answer;
    }

    /**
     * The solution to a share of the first residual, or nothing if the iteration stalls or the matrix is not positive definite.
     *
     * @param patience the iteration has stalled if so many steps do not gain one digit
     */
    public Optional<double[]> solve(double[] rightHandSide, double tolerance, int patience) {
        double[] residual = new double[3 * finest.rowCount()];
        Dense.scatter(residual, slots, rightHandSide);
        double[] solution = new double[residual.length];
        double[] direction = new double[residual.length];
        double goal = tolerance * Vectors.norm(residual);
        double energy = 1;
        DoubleArrayList energies = new DoubleArrayList();
        for (iterations = 0; !(Vectors.norm(residual) <= goal); iterations++) {
            double[] guess = cycle(0, residual);
            double next = Vectors.dot(residual, guess);
            direction = Vectors.plus(guess, next / energy, direction);
            energy = next;
            energies.add(energy);
            double[] pushed = finest.times(direction);
            double share = energy / Vectors.dot(direction, pushed);
            if (!(share > 0 && energy > 0)
                    || (iterations >= patience && energy > 0.01 * energies.get(iterations - patience))) {
                return Optional.empty();
            }
            Vectors.add(solution, share, direction);
            Vectors.add(residual, -share, pushed);
        }
        return Optional.of(Dense.gather(solution, slots));
    }

    /** Of the last solve. */
    public int iterations() {
        return iterations;
    }

    /** The floating-point operations of the last solve. */
    public double work() {
        return 2.0 * (2 * DEGREE + 2) * finest.values().length * iterations;
    }
}
