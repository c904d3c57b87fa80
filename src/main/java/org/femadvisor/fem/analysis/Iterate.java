package org.femadvisor.fem.analysis;

import java.util.Objects;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembler;
import org.femadvisor.fem.assembly.Reduction;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.contact.Grip;
import org.femadvisor.fem.element.Configuration;
import org.jspecify.annotations.Nullable;

/** The forces, and perhaps the tangent, at one trial state. The tangent is factorised when it is first needed. */
final class Iterate {
    final Configuration configuration;
    final double load;
    final Reduction reduction;
    final Assembler.Forces forces;
    final double[] external;
    final Grip grip;

    /** Those of inertia and damping; empty in statics. */
    final double[] dynamic;

    private final @Nullable Stiffness stiffness;
    private final Tally tally;
    private @Nullable Factorisation factor;

    Iterate(
            Configuration configuration,
            double load,
            Reduction reduction,
            Assembler.Forces forces,
            double[] external,
            Grip grip,
            double[] dynamic,
            @Nullable Stiffness stiffness,
            Tally tally) {
        this.configuration = configuration;
        this.load = load;
        this.reduction = reduction;
        this.forces = forces;
        this.external = external;
        this.grip = grip;
        this.dynamic = dynamic;
        this.stiffness = stiffness;
        this.tally = tally;
    }

    double[] displacement() {
        return configuration.displacement();
    }

    /** The forces of the elements and the contacts. */
    double[] resisting() {
        double[] sum = forces.internal().clone();
        grip.addPressure(sum);
        grip.addFriction(sum);
        return sum;
    }

    /** Zero unless a symmetric factorisation that holds every part has counted them. */
    int knownNegativePivots() {
        return factor == null || stiffness().twist() != null || factor.smallestPivotShare() < Corrections.LOOSE
                ? 0
                : factor.negativePivots();
    }

    boolean hasTangent() {
        return stiffness != null;
    }

    Stiffness stiffness() {
        return Objects.requireNonNull(stiffness);
    }

    Factorisation factor() {
        if (factor == null) {
            factor = tally.factorise(stiffness().matrix(), stiffness().twist());
        }
        return factor;
    }

    /** Solves with the whole tangent. Its skew part, from follower loads, is brought in by defect correction. */
    double[] solve(double[] rightHandSide) {
        double[] solution = factor().solve(rightHandSide);
        double[] change = solution;
        for (int sweep = 0;
                sweep < 8 && stiffness().skewed() && Vectors.norm(change) > 1e-6 * Vectors.norm(solution);
                sweep++) {
            double[] next = Vectors.scaled(
                    -1, factor().solve(reduction.reduce(stiffness().skewTimes(reduction.expand(change)))));
            if (!(Vectors.norm(next) < 0.9 * Vectors.norm(change))) {
                break;
            }
            change = next;
            solution = Vectors.plus(solution, 1, change);
        }
        return solution;
    }

    /** The configuration with the trial state committed. */
    Configuration committed() {
        return configuration.remembering(forces.history());
    }
}
