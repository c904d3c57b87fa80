package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** A node, element or material that is defined a second time, differently. */
public record Redefinition(Place place, String kind, String name, String loses, int count) implements Fact {}
