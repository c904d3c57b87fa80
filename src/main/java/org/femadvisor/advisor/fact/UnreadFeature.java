package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * A real feature of the deck's dialect that the model does not hold.
 *
 * @param role what it may do, as in the keyword table
 */
public record UnreadFeature(Place place, String role, String feature) implements Fact {}
