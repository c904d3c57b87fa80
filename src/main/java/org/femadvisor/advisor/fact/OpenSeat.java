package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** A body that forces drive in the first step, and that nothing holds against them until a gap has closed. */
public record OpenSeat(Place place, String body, String pair, double gap) implements Fact {}
