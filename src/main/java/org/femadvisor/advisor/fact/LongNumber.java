package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * A number whose first 20 characters have another value than the whole.
 *
 * @param change the relative difference; infinite if the cut leaves no number
 */
public record LongNumber(Place place, String card, String text, double cut, double change, int count) implements Fact {}
