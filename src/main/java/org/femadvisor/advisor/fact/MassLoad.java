package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** A body load that needs the density of a material. */
public record MassLoad(Place place, String material, String kind) implements Fact {}
