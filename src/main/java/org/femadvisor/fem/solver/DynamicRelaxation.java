package org.femadvisor.fem.solver;

import java.util.Arrays;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.Mesh;

/**
 * Dynamic relaxation with kinetic damping: the structure swings freely, with masses that make a unit time step stable,
 * until its kinetic energy peaks. It needs no factorisation and rolls downhill through any instability.
 */
record DynamicRelaxation(Equations equations) implements IterationMethod {
    private static final int MOST_TIME_STEPS = 3000;

    /** Near a limit point the tangent is no guide to the stiffness on the way, so a swing ends at this share of the radius. */
    private static final double LONGEST_SWING = 0.01;

    @Override
    public Renewal renewal() {
        return Renewal.EACH_ITERATION;
    }

    @Override
    public double[] correction(Iterate at, Iterate tangent, double[] forces) {
        Mesh mesh = equations.model().mesh();
        double longest =
                LONGEST_SWING * mesh.radius(mesh.nodesOf(equations.elements().active()));
        double[] masses = at.stiffness().matrix().rowMagnitudes();
        Arrays.setAll(masses, i -> Math.max(masses[i], 10 * Math.abs(forces[i]) / longest));
        double[] velocity = new double[masses.length];
        double[] moved = new double[masses.length];
        double[] pushing = forces;
        double energy = 0;
        for (int step = 0; step < MOST_TIME_STEPS; step++) {
            double next = 0;
            for (int i = 0; i < masses.length; i++) {
                velocity[i] += masses[i] > 0 ? (step == 0 ? 1 : 2) * pushing[i] / masses[i] : 0;
                next += masses[i] * velocity[i] * velocity[i];
            }
            if (!(next > energy) || Vectors.largest(moved) > longest) {
                break;
            }
            energy = next;
            Vectors.add(moved, 1, velocity);
            Iterate there = equations.evaluate(at.moved(1, at.reduction().expand(moved)), at.load(), Tangent.NONE);
            pushing = equations.residual(there, at).forces();
        }
        return moved;
    }
}
