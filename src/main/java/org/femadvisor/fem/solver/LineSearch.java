package org.femadvisor.fem.solver;

import java.util.function.DoubleUnaryOperator;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Tangent;

/** Finds the share of a step at which the forces no longer push along it, by regula falsi. */
final class LineSearch {
    private static final int MOST_TRIALS = 6;

    /** The work of the out-of-balance forces on the step, after a share of it. NaN if that state is inadmissible. */
    private record Trial(double share, double work) {}

    private LineSearch() {}

    static double share(Equations equations, Iterate from, Iterate tangent, double[] step, double[] forces) {
        double[] motion = from.reduction().expand(step);
        return share(Vectors.dot(step, forces), share -> {
            Iterate there = equations.evaluate(from.moved(share, motion), from.load(), Tangent.NONE);
            return Vectors.dot(step, equations.residual(there, tangent).forces());
        });
    }

    /** Ends once the work has fallen to half of that at the start. A step is never lengthened. */
    static double share(double start, DoubleUnaryOperator workAt) {
        Trial below = new Trial(0, start);
        Trial above = new Trial(1, Double.NaN);
        double share = 1;
        for (int trial = 0; trial < MOST_TRIALS && start > 0; trial++) {
            double work = workAt.applyAsDouble(share);
            if (Math.abs(work) <= 0.5 * start || (trial == 0 && work > 0)) {
                break;
            }
            if (work > 0) {
                below = new Trial(share, work);
            } else {
                above = new Trial(share, work);
            }
            double root = Double.isNaN(above.work()) ? 0.25 : below.work() / (below.work() - above.work());
            share = below.share() + (above.share() - below.share()) * Math.max(0.15, Math.min(0.85, root));
        }
        return share;
    }
}
