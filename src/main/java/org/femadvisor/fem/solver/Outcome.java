package org.femadvisor.fem.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an analysis ended and what it cost.
 *
 * @param loadFactor the share of the last started step that was carried in equilibrium
 * @param operations an estimate of the floating-point work
 * @param smallestPivotShare of the linear steps; its exponent estimates the digits lost
 * @param stop null if every step was finished
 */
public record Outcome(
        double loadFactor,
        int unknowns,
        int increments,
        int iterations,
        int factorisations,
        double operations,
        double smallestPivotShare,
        List<CriticalPoint> criticalPoints,
        @Nullable Stop stop) {}
