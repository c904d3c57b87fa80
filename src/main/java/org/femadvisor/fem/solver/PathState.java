package org.femadvisor.fem.solver;

import org.femadvisor.fem.analysis.Gauges;

/**
 * An equilibrium as the controller hears of it. {@link Event.Standing} describes the components.
 *
 * @param rates of the element edges, per length of path
 * @param plasticStrains the largest in each element
 */
public record PathState(
        double load,
        double compliance,
        Heading heading,
        int negativePivots,
        double reach,
        EdgeMotion rates,
        double[] plasticStrains,
        double plasticRate,
        Gauges gauges) {
    /** How the path leaves an equilibrium. */
    public enum Heading {
        RISING(1),
        FALLING(-1),
        /** Along the mode of a bifurcation, at first without a change of load. */
        BRANCHING(0);

        private final int sign;

        Heading(int sign) {
            this.sign = sign;
        }

        /** That of the change of load. */
        int sign() {
            return sign;
        }
    }
}
