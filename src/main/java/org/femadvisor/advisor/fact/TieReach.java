package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** How much of its slave surface a tie reached. */
public record TieReach(Place place, String name, int bonded, int missed) implements Fact {}
