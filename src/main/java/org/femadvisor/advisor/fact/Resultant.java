package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** The sum of a step's loads at its end, in words. */
public record Resultant(Place place, int step, String force, String moment, double magnitude) implements Fact {}
