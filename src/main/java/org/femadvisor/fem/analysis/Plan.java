package org.femadvisor.fem.analysis;

import org.femadvisor.fem.material.Tangent;

/**
 * How the next increment is attempted.
 *
 * @param size under load control a share of the step; otherwise a length of path, where 1 is the displacement that the
 *     whole step would cause at its initial stiffness
 * @param mixed whether early iterations linearise the material about extrapolated strains
 * @param extrapolate whether the predictor continues the last increment instead of following the tangent
 * @param penalty the stiffness of hard contact over that of the elements beneath
 * @param seat whether a part that nothing holds is moved until it touches
 * @param coupled whether the tangent includes how displacements change the temperatures
 * @param slipCosine friction has its consistent tangent where the slip keeps a greater cosine than this with that of the
 *     iteration before, and more than {@code slipShare} of its length; elsewhere it has the secant
 */
public record Plan(
        Control control,
        double size,
        Method method,
        Tangent tangent,
        boolean lineSearch,
        boolean mixed,
        boolean extrapolate,
        double penalty,
        boolean seat,
        boolean coupled,
        double slipCosine,
        double slipShare) {
    /** The choices that no rule has made: full Newton iterations, and contact that suits most models. */
    public static final Plan CLASSIC = new Plan(
            Control.LOAD, 0, Method.NEWTON, Tangent.CONSISTENT, false, false, false, 20, false, true, 0.9, 0.95);

    /** What is prescribed while equilibrium is sought. */
    public enum Control {
        LOAD,
        /** The freedom that moves most. */
        DISPLACEMENT,
        /** The distance along the tangent of the path. */
        ARC_LENGTH
    }

    /** How corrections are found. */
    public enum Method {
        NEWTON,
        MODIFIED_NEWTON,
        INITIAL_STIFFNESS,
        BFGS,
        RELAXATION
    }

    public static Plan newton(double size) {
        return CLASSIC.under(Control.LOAD, size);
    }

    /** The same choices with another control and size. */
    public Plan under(Control other, double otherSize) {
        return new Plan(
                other,
                otherSize,
                method,
                tangent,
                lineSearch,
                mixed,
                extrapolate,
                penalty,
                seat,
                coupled,
                slipCosine,
                slipShare);
    }
}
