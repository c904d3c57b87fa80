package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** A line with the wrong count or kind of fields. */
public record MalformedData(Place place, String card, String found, String expected, String loses, int count)
        implements Fact {}
