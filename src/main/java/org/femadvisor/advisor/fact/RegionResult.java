package org.femadvisor.advisor.fact;

/**
 * A region at the end of a step. Strains are those that a twentieth of its volume exceeds.
 *
 * @param energyShare of the whole model's strain energy
 * @param plasticShare the share of its volume that has yielded
 * @param hourglassShare the stabilisation's share of the whole energy; a stiffness 1% higher would lower the compliance by that many percent
 */
public record RegionResult(
        String region,
        String type,
        int step,
        double energyShare,
        double strain,
        double plasticStrain,
        double plasticShare,
        double hourglassShare)
        implements Fact {}
