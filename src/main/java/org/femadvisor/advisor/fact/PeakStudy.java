package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The peak stress as the mesh around it is halved again and again.
 *
 * @param feature what lies at the peak: corner, point load, support, interface or surface
 * @param turn the angle in degrees by which the boundary turns inwards there
 * @param exponent the power of 1 / size with which the peak grew last
 * @param settling the last growth over the one before; below one if it converges
 * @param converged the extrapolated peak, if it does
 */
public record PeakStudy(
        Place place,
        int step,
        String where,
        String feature,
        double turn,
        double peak,
        double finest,
        int halvings,
        double exponent,
        double settling,
        double converged)
        implements Fact {}
