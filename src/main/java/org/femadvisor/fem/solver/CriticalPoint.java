package org.femadvisor.fem.solver;

/** A point where the tangent stiffness is singular: a maximum or minimum of the load, or a bifurcation. */
public record CriticalPoint(
        int step, boolean limit, double loadFactor, boolean losesStability, boolean switched, double[] mode) {}
