package org.femadvisor.fem.analysis;

import org.jspecify.annotations.Nullable;

/**
 * How an analysis ended and what it cost.
 *
 * @param loadFactor the share of the last started step that was carried in equilibrium
 * @param stop null if every step was finished
 */
public record Outcome(
        double loadFactor,
        int unknowns,
        int increments,
        int iterations,
        int factorisations,
        @Nullable Stop stop) {}
