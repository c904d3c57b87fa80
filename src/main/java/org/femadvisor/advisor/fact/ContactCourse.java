package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * How contacts opened and closed in a step.
 *
 * @param switching the iterations in which some did
 * @param longest the most of them in one failed attempt; of the last increment, if the step ended there
 */
public record ContactCourse(Place place, String solver, int step, int switching, int longest) implements Fact {}
