package org.femadvisor.format.inp.remarks;

import org.femadvisor.fem.model.Place;

/** A real feature of the deck's dialect that the model does not hold. */
public record Unread(Place place, Role role, String feature) {}
