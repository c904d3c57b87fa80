package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The result of a frequency or buckling step.
 *
 * @param lowest the first buckling factor, or the first frequency in cycles per time
 * @param followerShare the largest share of a buckling factor that is owed to pressures and spins following its mode
 */
public record ModesFound(Place place, int step, boolean buckling, int count, double lowest, double followerShare)
        implements Fact {}
