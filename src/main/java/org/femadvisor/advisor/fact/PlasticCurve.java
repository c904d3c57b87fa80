package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * One hardening curve of a material.
 *
 * @param ascending whether the strains rise from line to line
 * @param drop the largest fall of the stress, as a share of its peak
 */
public record PlasticCurve(
        String material,
        Place place,
        double firstStress,
        double firstStrain,
        double lastStress,
        double lastStrain,
        boolean ascending,
        double drop)
        implements Fact {}
