package org.femadvisor.fem.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Gmres;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.material.Tangent;
import org.jspecify.annotations.Nullable;

/** The iteration methods: each turns out-of-balance forces on the unknowns into a correction of them. */
final class Corrections {
    private static final int LONGEST_SWING = 3000;

    /** A pivot below this share of its diagonal entry belongs to a part that nothing holds. */
    static final double LOOSE = 1e-11;

    private record Update(double[] step, double[] change, double curvature) {}

    private final List<Update> updates = new ArrayList<>();

    /** Notes for BFGS that a step has lowered the out-of-balance forces by so much. */
    void learn(double[] step, double[] change) {
        double curvature = Vectors.dot(step, change);
        if (curvature > 0) {
            updates.add(new Update(step, change, curvature));
        }
    }

    void forget() {
        updates.clear();
    }

    /** The factorised tangent with the BFGS updates since, by the two-loop recursion (Matthies and Strang, IJNME 14, 1979). */
    double[] solve(Iterate tangent, double[] forces) {
        double[] vector = forces.clone();
        double[] shares = new double[updates.size()];
        for (int i = shares.length - 1; i >= 0; i--) {
            shares[i] =
                    Vectors.dot(updates.get(i).step(), vector) / updates.get(i).curvature();
            Vectors.add(vector, -shares[i], updates.get(i).change());
        }
        vector = tangent.solve(vector);
        for (int i = 0; i < shares.length; i++) {
            Vectors.add(
                    vector,
                    shares[i]
                            - Vectors.dot(updates.get(i).change(), vector)
                                    / updates.get(i).curvature(),
                    updates.get(i).step());
        }
        return vector;
    }

    /**
     * Dynamic relaxation with kinetic damping: the structure swings freely, with masses that make a unit time step
     * stable, until its kinetic energy peaks. It needs no factorisation and rolls downhill through any instability.
     */
    static double[] swing(StepSystem system, Iterate from, double[] forces) {
        double[] masses = from.stiffness().matrix().rowMagnitudes();
        // Near a limit point the tangent is no guide to the stiffness met on the way, so ticks and swings are kept
        // short.
        double stride = 0.01
                * system.model()
                        .mesh()
                        .radius(system.model()
                                .mesh()
                                .nodesOf(system.assembler().elements().active()));
        Arrays.setAll(masses, i -> Math.max(masses[i], 10 * Math.abs(forces[i]) / stride));
        double[] velocity = new double[masses.length];
        double[] moved = new double[masses.length];
        double[] pushing = forces;
        double energy = 0;
        for (int tick = 0; tick < LONGEST_SWING; tick++) {
            double next = 0;
            for (int i = 0; i < masses.length; i++) {
                velocity[i] += masses[i] > 0 ? (tick == 0 ? 1 : 2) * pushing[i] / masses[i] : 0;
                next += masses[i] * velocity[i] * velocity[i];
            }
            if (!(next > energy) || Vectors.largest(moved) > stride) {
                break;
            }
            energy = next;
            Vectors.add(moved, 1, velocity);
            Configuration there =
                    from.configuration.displaced(Vectors.plus(from.displacement(), 1, from.reduction.expand(moved)));
            pushing = system.residual(system.evaluate(there, from.load, Tangent.NONE), from)
                    .forces();
        }
        return moved;
    }

    /**
     * The way in which the forces push a part that nothing holds, if there is one. A slight stiffness gives it a direction. That
     * is in the tangent alone, so the answer holds no artificial force.
     */
    static double @Nullable [] seating(StepSystem system, Iterate tangent, double[] forces) {
        if (tangent.factor().smallestPivotShare() >= LOOSE) {
            return null;
        }
        SymmetricMatrix matrix = tangent.stiffness().matrix();
        double[] step = system.tally()
                .factorise(matrix.shifted(LOOSE), tangent.stiffness().twist())
                .solve(forces);
        double taken = IntStream.range(0, step.length)
                .mapToDouble(k -> LOOSE * Math.abs(matrix.diagonal(k)) * step[k] * step[k])
                .sum();
        return taken > 0.5 * Math.abs(Vectors.dot(step, forces)) ? step : null;
    }

    /**
     * The step of the coupled tangent, from that of the staggered one. The temperatures are condensed: what a motion does to
     * them, and they to the forces, is taken by differences.
     */
    static double[] coupled(StepSystem system, Iterate at, Iterate tangent, double[] staggered) {
        double size = 1e-4 * Vectors.largest(staggered) + 1e-8 * Vectors.largest(at.displacement());
        return Gmres.solve(
                direction -> {
                    double nudge = size / Vectors.largest(direction);
                    double[] temperatures = system.heated(
                                    at.configuration.displaced(
                                            Vectors.plus(at.displacement(), nudge, at.reduction.expand(direction))),
                                    at.load)
                            .temperature();
                    double[] forces = system.assembler()
                            .evaluate(at.configuration.heated(temperatures), Tangent.NONE, null)
                            .internal();
                    return Vectors.plus(
                            direction,
                            1 / nudge,
                            tangent.solve(at.reduction.reduce(Vectors.plus(forces, -1, at.forces.internal()))));
                },
                staggered,
                1e-4,
                8);
    }

    /** The share of a step at which the forces no longer push along it, by regula falsi. */
    static double lineSearch(StepSystem system, Iterate from, Iterate tangent, double[] step, double[] forces) {
        double start = Vectors.dot(step, forces);
        double[] low = {0, start};
        double[] high = {1, Double.NaN};
        double share = 1;
        for (int trial = 0; trial < 6 && start > 0; trial++) {
            Configuration there =
                    from.configuration.displaced(Vectors.plus(from.displacement(), share, from.reduction.expand(step)));
            double push = Vectors.dot(
                    step,
                    system.residual(system.evaluate(there, from.load, Tangent.NONE), tangent)
                            .forces());
            if (Math.abs(push) <= 0.5 * start || (trial == 0 && push > 0)) {
                break;
            }
            low = push > 0 ? new double[] {share, push} : low;
            high = push > 0 ? high : new double[] {share, push};
            double root = Double.isNaN(high[1]) ? 0.25 : low[1] / (low[1] - high[1]);
            share = low[0] + (high[0] - low[0]) * Math.max(0.15, Math.min(0.85, root));
        }
        return share;
    }
}
