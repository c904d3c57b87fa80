package org.femadvisor.fem.algebra;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The lowest positive eigenvalues of K x = lambda M x for a positive definite K and any symmetric M.
 *
 * <p>Lanczos' method runs on K^-1 M in the inner product of K, with full reorthogonalisation. One run may miss copies
 * of a multiple eigenvalue, so each call searches the space that the earlier ones left.
 */
public final class Lanczos {
    private static final double CONVERGED = 1e-8;

    /** An eigenvalue and its vector, for which x K x = 1. */
    public record Pair(double value, double[] vector) {}

    /** A vector with its product with K. */
    private record Basis(double[] vector, double[] image) {}

    private final SymmetricMatrix stiffness;
    private final Factorisation factor;
    private final SymmetricMatrix mass;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Basis> locked = new ArrayList<>();
    private final List<Pair> found = new ArrayList<>();
    private double largest;

    public Lanczos(SymmetricMatrix stiffness, Factorisation factor, SymmetricMatrix mass) {
        this.stiffness = stiffness;
        this.factor = factor;
        this.mass = mass;
    }

    /** Looks for up to so many further pairs, and returns all found so far, lowest first. */
    public List<Pair> search(int wanted) {
        return search(wanted, 4 * wanted + 120, CONVERGED);
    }

    /** The lowest pair as far as so many steps find it. Its value is an upper bound. */
    public Optional<Pair> estimate(int steps) {
        return search(1, steps, 0.02).stream().findFirst();
    }

    private List<Pair> search(int wanted, int steps, double tolerance) {
        List<Basis> basis = new ArrayList<>(locked);
        DoubleArrayList diagonal = new DoubleArrayList();
        DoubleArrayList beside = new DoubleArrayList();
        int most = Math.min(stiffness.size() - locked.size(), steps);
        double[] next = random.doubles(stiffness.size(), -1, 1).toArray();
        double norm = append(basis, factor.solve(mass.times(next)));
        for (int step = 1; step <= most && norm > 0; step++) {
            double[] latest = basis.get(basis.size() - 1).vector();
            double[] pushed = mass.times(latest);
            diagonal.add(Vectors.dot(pushed, latest));
            largest = Math.max(largest, Math.abs(diagonal.get(step - 1)));
            norm = append(basis, factor.solve(pushed));
            beside.add(norm);
            boolean exhausted = step == most || norm <= 1e-13 * largest;
            if ((exhausted || (step >= wanted + 7 && step % 4 == 0))
                    && harvest(
                            basis,
                            diagonal,
                            beside,
                            wanted,
                            exhausted,
                            exhausted && tolerance > CONVERGED ? 1e9 : tolerance)) {
                break;
            }
        }
        found.sort(Comparator.comparingDouble(Pair::value));
        return List.copyOf(found);
    }

    /** Orthogonalises twice, appends the unit vector, and returns the length that was left. */
    private double append(List<Basis> basis, double[] vector) {
        for (int pass = 0; pass < 2; pass++) {
            for (Basis earlier : basis) {
                Vectors.add(vector, -Vectors.dot(earlier.image(), vector), earlier.vector());
            }
        }
        double[] image = stiffness.times(vector);
        double norm = Math.sqrt(Math.max(0, Vectors.dot(vector, image)));
        basis.add(new Basis(Vectors.scaled(1 / norm, vector), Vectors.scaled(1 / norm, image)));
        return norm;
    }

    /** Locks the leading Ritz pairs if all that are wanted have converged, or if no more steps will follow. */
    private boolean harvest(
            List<Basis> basis,
            DoubleArrayList diagonal,
            DoubleArrayList beside,
            int wanted,
            boolean last,
            double tolerance) {
        int size = diagonal.size();
        DMatrixRMaj tridiagonal = CommonOps_DDRM.diag(diagonal.toArray());
        for (int i = 1; i < size; i++) {
            tridiagonal.set(i, i - 1, beside.get(i - 1));
            tridiagonal.set(i - 1, i, beside.get(i - 1));
        }
        Spectrum ritz = Spectrum.of(tridiagonal);
        int count = 0;
        while (count < Math.min(wanted, size)
                && ritz.values()[size - 1 - count] > 1e-12 * largest
                && Math.abs(beside.get(size - 1) * ritz.vectors()[size - 1 - count][size - 1])
                        <= tolerance * ritz.values()[size - 1 - count] + 1e-14 * largest) {
            count++;
        }
        if (count < wanted && !last) {
            return false;
        }
        int offset = locked.size();
        for (int k = size - count; k < size; k++) {
            double[] vector = new double[stiffness.size()];
            for (int i = 0; i < size; i++) {
                Vectors.add(vector, ritz.vectors()[k][i], basis.get(offset + i).vector());
            }
            locked.add(new Basis(vector, stiffness.times(vector)));
            found.add(new Pair(1 / ritz.values()[k], vector));
        }
        return true;
    }
}
