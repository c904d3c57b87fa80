package org.femadvisor.fem.analysis;

import org.femadvisor.fem.model.Place;

/** Why a step could not be finished, in terms of the structure. */
public record Stop(Place place, String reason) {}
