package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The time steps that a deck asks for in a dynamic or transient step.
 *
 * @param size the first
 * @param rise the shortest time in which a load goes through its range; zero if one jumps
 * @param missed the largest share of a load's peak that steps of that size pass over
 * @param shortest the step below which temperatures oscillate
 */
public record TimeStepping(
        Place place,
        int step,
        double duration,
        double size,
        double largest,
        boolean fixed,
        double rise,
        double missed,
        double shortest)
        implements Fact {}
