package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * A point on the path where the tangent stiffness is singular.
 *
 * @param kind limit or bifurcation
 * @param order counted from 1 within the step
 * @param mode where and how the structure gives way, in words
 */
public record CriticalLoad(
        Place place,
        int step,
        String kind,
        int order,
        double loadFactor,
        boolean losesStability,
        boolean switched,
        String mode)
        implements Fact {
    /** What the run did there, in the words of the steering: switch or follow. */
    public String path() {
        return switched ? "switch" : "follow";
    }
}
