package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Two surfaces as they stand at the start.
 *
 * @param gap the least clearance, negative if they overlap; infinite if they do not face each other
 * @param size the diameter of the faces there
 * @param alignment the cosine between their outward normals where they are nearest; -1 if they face each other
 * @param coarseness the size of the slave's faces over the master's
 * @param stiffness the slope of a linear law over that of the elements beneath; NaN for other laws
 */
public record ContactPair(
        Place place,
        Place lawPlace,
        String name,
        String law,
        int slaves,
        boolean nodeToSurface,
        boolean quadratic,
        double gap,
        double size,
        double alignment,
        double coarseness,
        double stiffness,
        double bedding)
        implements Fact {}
