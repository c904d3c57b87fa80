package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * A record no longer fits what it describes.
 *
 * @param kind deck, missing, newer, rules or replay
 */
public record Drift(Place place, String kind, String what) implements Fact {}
