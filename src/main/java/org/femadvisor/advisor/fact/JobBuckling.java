package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** The first factor that a job gave for a buckling step; the step is 0 without a deck. */
public record JobBuckling(Place place, int step, double factor) implements Fact {}
