package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The main solve has ended.
 *
 * @param reason why it stopped, or empty
 * @param digitsLost the most that a pivot of a linear step lost against its diagonal entry
 */
public record Solved(Place place, boolean completed, double loadFactor, String reason, double digitsLost)
        implements Fact {}
