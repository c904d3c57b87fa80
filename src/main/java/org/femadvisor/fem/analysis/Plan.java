package org.femadvisor.fem.analysis;

import org.femadvisor.fem.contact.Contacts;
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
        boolean coupled) {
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

    Plan resized(double other) {
        return new Plan(control, other, method, tangent, lineSearch, mixed, extrapolate, penalty, seat, coupled);
    }

    public static Plan newton(double size) {
        return newton(Control.LOAD, size);
    }

    static Plan newton(Control control, double size) {
        return new Plan(
                control, size, Method.NEWTON, Tangent.CONSISTENT, false, false, false, Contacts.PENALTY, false, true);
    }
}
