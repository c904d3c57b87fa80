package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The lowest temperature in any increment of a step that conducts heat, in a deck that states absolute zero.
 *
 * @param range from the lowest temperature to the highest
 */
public record ColdestNode(Place place, int step, String node, double temperature, double range, double absoluteZero)
        implements Fact {
    /** How far it lies below absolute zero, as a share of the size of the temperatures; zero if it does not. */
    public double shortfall() {
        return temperature < absoluteZero ? (absoluteZero - temperature) / (range + Math.abs(absoluteZero)) : 0;
    }
}
