package org.femadvisor.fem.solver;

import java.util.stream.DoubleStream;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Space;

/**
 * Forces that a static step finds out of balance at its start, and takes up gradually so that its path begins in
 * equilibrium. They come from supports that it frees, loads that end at once, inertia, and a change of kinematics.
 *
 * @param slow those that fade over the whole step, on all freedoms
 * @param quick those that are gone at the load {@code onset}
 */
record InitialImbalance(double[] slow, double[] quick, double onset) {
    static InitialImbalance none(Space space, Step step) {
        double[] none = new double[space.motion().size()];
        return new InitialImbalance(
                none, none, step.timing().onset() / step.timing().period());
    }

    InitialImbalance plusSlow(double[] more) {
        return new InitialImbalance(Vectors.plus(slow, 1, more), quick, onset);
    }

    InitialImbalance plusQuick(double[] more) {
        return new InitialImbalance(slow, Vectors.plus(quick, 1, more), onset);
    }

    /** Adds a multiple of what is left at a load. */
    void addTo(double[] forces, double factor, double load) {
        Vectors.add(forces, factor * Math.max(0, 1 - load), slow);
        if (load < onset) {
            Vectors.add(forces, factor * (1 - load / onset), quick);
        }
    }

    /** The load at which the slope changes, if it does. */
    DoubleStream corners() {
        return Vectors.largest(quick) > 0 ? DoubleStream.of(onset) : DoubleStream.empty();
    }
}
