package org.femadvisor.fem.solver;

import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.space.Reduction;

/**
 * What the unknowns must answer: out-of-balance forces, and a motion that the supports impose.
 *
 * @param forces on the unknowns, with those that the motion causes
 * @param motion on all freedoms
 */
public record Residual(double[] forces, double[] motion) {
    /** From forces on all freedoms and the gap of each relation. */
    static Residual of(Reduction reduction, Stiffness tangent, double[] forces, double[] gaps) {
        double[] motion = reduction.close(gaps);
        return new Residual(reduction.reduce(Vectors.plus(forces, -1, tangent.forcesOf(motion))), motion);
    }

    /** The change of all freedoms that goes with a change of the unknowns. */
    public double[] change(Reduction reduction, double[] unknowns) {
        return Vectors.plus(motion, 1, reduction.expand(unknowns));
    }
}
