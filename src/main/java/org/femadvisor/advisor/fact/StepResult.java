package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The state at the end of a static step, or where it stopped.
 *
 * @param imbalance between all internal forces and all loads on the free motions, over the sum of their magnitudes
 * @param secondOrder the strain energy that the neglected terms of a geometrically linear step would add, as a share
 * @param error the estimated error in the energy norm, as a share
 * @param worstElement the element with the largest share of that error
 */
public record StepResult(
        Place place,
        int step,
        boolean nonlinear,
        boolean finite,
        double imbalance,
        double secondOrder,
        double error,
        Place worstPlace,
        String worstElement)
        implements Fact {
    /** See {@link StepData#subject}. */
    public String subject() {
        return Integer.toString(step);
    }
}
