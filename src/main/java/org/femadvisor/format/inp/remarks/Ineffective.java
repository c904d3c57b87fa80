package org.femadvisor.format.inp.remarks;

import org.femadvisor.fem.model.Place;

/** A card, parameter or field that is understood, and that changes nothing in what the core computes. */
public record Ineffective(Place place, String feature, String reason) {}
