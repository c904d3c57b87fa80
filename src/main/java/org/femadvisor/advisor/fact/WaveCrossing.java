package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The times that a wave needs to cross the elements. The least is about the limit of explicit integration.
 *
 * @param usual the time that all but a fiftieth of the elements exceed
 * @param few how many lie below half of that, or the share that the limit tiny-crossing gives
 */
public record WaveCrossing(Place place, double least, double usual, int few, String examples) implements Fact {}
