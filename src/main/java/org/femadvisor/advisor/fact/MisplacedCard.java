package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** A card or text that stands where it has no meaning. */
public record MisplacedCard(Place place, String card, String where, String remedy, String loses, int count)
        implements Fact {}
