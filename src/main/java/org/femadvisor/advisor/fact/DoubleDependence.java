package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Freedoms that a constraint makes dependent although something else already governs them.
 *
 * @param kind equation, rigid body or coupling
 * @param other support, or the kind of the earlier constraint
 */
public record DoubleDependence(Place place, String kind, String other, Place otherPlace, String freedom, int count)
        implements Fact {}
