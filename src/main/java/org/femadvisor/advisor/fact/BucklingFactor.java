package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** The lowest buckling factor of a linear step's loads; infinite if they buckle nothing. */
public record BucklingFactor(Place place, int step, double factor, String mode) implements Fact {}
