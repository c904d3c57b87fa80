package org.femadvisor.fem.solver;

import java.util.Objects;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembly;
import org.femadvisor.fem.assembly.InternalForces;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.contact.ContactState;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Reduction;
import org.jspecify.annotations.Nullable;

/** The forces, and perhaps the tangent, at one trial state. The tangent is factorised when it is first needed. */
public final class Iterate {
    /** A pivot below this share of its diagonal entry belongs to a part that nothing holds. */
    static final double LOOSE = 1e-11;

    private static final int MOST_SWEEPS = 8;

    private final Assembly sums;
    private final double load;
    private final Reduction reduction;
    private final ContactState contact;
    private final @Nullable Stiffness stiffness;
    private final Statistics statistics;
    private @Nullable Factorisation factor;

    Iterate(
            Assembly sums,
            double load,
            Reduction reduction,
            ContactState contact,
            @Nullable Stiffness stiffness,
            Statistics statistics) {
        this.sums = sums;
        this.load = load;
        this.reduction = reduction;
        this.contact = contact;
        this.stiffness = stiffness;
        this.statistics = statistics;
    }

    public Configuration configuration() {
        return sums.state();
    }

    public double[] displacement() {
        return sums.state().displacement();
    }

    /** The configuration after a multiple of a further motion, with the same committed history. */
    Configuration moved(double factor, double[] motion) {
        return configuration().displaced(Vectors.plus(displacement(), factor, motion));
    }

    /** The configuration with the trial state committed. */
    Configuration committed() {
        return configuration().remembering(internal().history());
    }

    double load() {
        return load;
    }

    public Reduction reduction() {
        return reduction;
    }

    public Assembly sums() {
        return sums;
    }

    public InternalForces internal() {
        return sums.elements();
    }

    ContactState contact() {
        return contact;
    }

    boolean hasTangent() {
        return stiffness != null;
    }

    public Stiffness stiffness() {
        return Objects.requireNonNull(stiffness);
    }

    public Factorisation factor() {
        if (factor == null) {
            factor = statistics.factorise(stiffness().matrix(), stiffness().factorisedSkew());
        }
        return factor;
    }

    /** Zero unless a symmetric factorisation that holds every part has counted them. */
    int knownNegativePivots() {
        return factor == null || stiffness().factorisedSkew() != null || factor.smallestPivotShare() < LOOSE
                ? 0
                : factor.negativePivots();
    }

    /** Solves with the whole tangent. Its skew part, from follower loads, is brought in by defect correction. */
    double[] solve(double[] rightHandSide) {
        double[] solution = factor().solve(rightHandSide);
        double[] change = solution;
        for (int sweep = 0;
                sweep < MOST_SWEEPS && stiffness().skewed() && Vectors.norm(change) > 1e-6 * Vectors.norm(solution);
                sweep++) {
            double[] defect = reduction.reduce(stiffness().skewTimes(reduction.expand(change)));
            double[] next = Vectors.scaled(-1, factor().solve(defect));
            if (!(Vectors.norm(next) < 0.9 * Vectors.norm(change))) {
                break;
            }
            change = next;
            solution = Vectors.plus(solution, 1, change);
        }
        return solution;
    }
}
