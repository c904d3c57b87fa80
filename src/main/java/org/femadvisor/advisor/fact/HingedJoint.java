package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** Nodes at which beams or shells end on a continuum, which cannot take their moments. */
public record HingedJoint(String region, Place place, int nodes, String example) implements Fact {}
