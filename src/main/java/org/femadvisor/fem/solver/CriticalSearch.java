package org.femadvisor.fem.solver;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Lanczos;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Tangent;

/** Finds the point between a stable and an unstable equilibrium at which the tangent is singular. */
final class CriticalSearch {
    private static final int MOST_ITERATIONS = 9;

    /** A critical point, with its mode on the unknowns. */
    record Found(double[] displacement, double load, double[] mode) {}

    private final Equations equations;
    private final Iterate stable;
    private final Iterate unstable;

    CriticalSearch(Equations equations, Iterate stable, Iterate unstable) {
        this.equations = equations;
        this.stable = stable;
        this.unstable = unstable;
    }

    /** Where the tangent, interpolated between the two, first turns singular. That is an eigenvalue problem. */
    Found interpolate() {
        SymmetricMatrix before = stable.stiffness().matrix();
        List<Lanczos.Pair> pairs = new Lanczos(
                        before,
                        stable.factor(),
                        before.plus(-1, unstable.stiffness().matrix()))
                .search(1);
        double share = pairs.isEmpty() ? 0.5 : Math.min(1, pairs.get(0).value());
        double[] mode = pairs.isEmpty()
                ? unstable.factor()
                        .solve(new SplittableRandom(1)
                                .doubles(before.size(), -1, 1)
                                .toArray())
                : pairs.get(0).vector();
        return new Found(
                Vectors.plus(stable.displacement(), share, chord()),
                stable.load() + share * (unstable.load() - stable.load()),
                unit(mode));
    }

    private double[] chord() {
        return Vectors.plus(unstable.displacement(), -1, stable.displacement());
    }

    private static double[] unit(double[] vector) {
        return Vectors.scaled(1 / Vectors.norm(vector), vector);
    }

    /**
     * Newton's method on equilibrium, K phi = 0 and a norm on phi, with the derivative of K phi by differences (Wriggers
     * and Simo, IJNME 30, 1990). It fails if it leaves the increment.
     */
    Optional<Found> extendedSystem() {
        Found guess = interpolate();
        double[] displacement = guess.displacement();
        double[] mode = guess.mode();
        double load = guess.load();
        double length = Vectors.norm(chord());

        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            equations.statistics().countIterations(1);
            Iterate at = equations.evaluate(stable.committed().displaced(displacement), load, Tangent.CONSISTENT);
            Residual residual = equations.residual(at, at);
            double[] balancing = residual.change(at.reduction(), at.solve(residual.forces()));
            double[] rate = equations.rate(at, at, Equations.INSTANT);
            // Near the point both solutions grow without bound along the mode, so their sum is differenced instead.
            double[] along = at.reduction().expand(mode);
            double first = -Vectors.dot(along, balancing) / Vectors.dot(along, rate);
            first = Math.abs(first) < 0.5
                            && Vectors.norm(Vectors.plus(balancing, first, rate)) < Vectors.norm(balancing)
                    ? first
                    : 0;
            Vectors.add(balancing, first, rate);
            double[] modeByBalance = modeChange(at, mode, balancing, first, length);
            double[] modeByLoad = modeChange(at, mode, rate, 1, length);
            double more = (1 - Vectors.dot(mode, modeByBalance)) / Vectors.dot(mode, modeByLoad);
            double[] change = Vectors.plus(balancing, more, rate);
            displacement = Vectors.plus(displacement, 1, change);
            load += first + more;
            mode = unit(Vectors.plus(modeByBalance, more, modeByLoad));

            double share =
                    Vectors.dot(Vectors.plus(displacement, -1, stable.displacement()), chord()) / (length * length);
            if (!(share > -0.05 && share < 1.05 && Vectors.norm(change) < length)) {
                break;
            }
            if (Vectors.norm(change) < 1e-3 * length) {
                return Optional.of(new Found(displacement, load, mode));
            }
        }
        return Optional.empty();
    }

    /** -K^-1 times the derivative of K phi along a change of displacements and load. */
    private double[] modeChange(Iterate at, double[] mode, double[] change, double loadChange, double length) {
        double step = 1e-5 * length / Math.max(Vectors.norm(change), 1e-9 * length);
        Iterate moved = equations.evaluate(at.moved(step, change), at.load() + step * loadChange, Tangent.CONSISTENT);
        return at.factor()
                .solve(Vectors.scaled(
                        -1 / step,
                        Vectors.plus(
                                moved.stiffness().matrix().times(mode),
                                -1,
                                at.stiffness().matrix().times(mode))));
    }

    /** The extreme of the cubic that has the given loads and slopes at the two ends of a unit length of path. */
    static double extremeLoad(double from, double fromSlope, double to, double toSlope) {
        DoubleStream loads = IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> i / 200.0)
                .map(s -> from
                        + s
                                * (fromSlope
                                        + s
                                                * (3 * (to - from)
                                                        - 2 * fromSlope
                                                        - toSlope
                                                        + s * (2 * (from - to) + fromSlope + toSlope))));
        return (fromSlope > 0 ? loads.max() : loads.min()).orElseThrow();
    }
}
