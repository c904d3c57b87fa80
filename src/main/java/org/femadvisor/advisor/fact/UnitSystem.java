package org.femadvisor.advisor.fact;

import java.util.Map;

/**
 * Reference data: a consistent system of units, with their sizes in SI.
 *
 * @param units the name of the unit of each dimension
 * @param weight how common the system is, from 0 to 1
 */
public record UnitSystem(
        String name,
        double metres,
        double pascals,
        double densityUnit,
        double gravity,
        double weight,
        Map<String, String> units)
        implements Fact {}
