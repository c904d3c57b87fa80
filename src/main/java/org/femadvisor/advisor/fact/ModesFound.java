package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The result of a frequency or buckling step.
 *
 * @param lowest the first buckling factor, or the first frequency in cycles per time
 */
public record ModesFound(Place place, int step, boolean buckling, int count, double lowest) implements Fact {}
