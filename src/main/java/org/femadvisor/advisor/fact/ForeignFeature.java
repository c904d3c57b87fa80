package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Something that only the other dialect has.
 *
 * @param output whether it only concerns what is written
 */
public record ForeignFeature(Place place, String feature, boolean output) implements Fact {}
