package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** A gravity load. */
public record Gravity(Place place, double acceleration) implements Fact {}
