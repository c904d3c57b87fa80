package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The structure at the last equilibrium of a nonlinear step.
 *
 * @param stiffness the tangent stiffness under the step's load, as a share of the initial one; negative if the load falls
 * @param unstableFrom the last load with no negative pivot, if the step ends with some; otherwise NaN
 * @param tangent the kind last used, and {@code method} likewise
 */
public record FinalState(
        Place place,
        int step,
        double stiffness,
        double plasticStrain,
        boolean hardeningLeft,
        double unstableFrom,
        double unstableAt,
        String tangent,
        String method)
        implements Fact {}
