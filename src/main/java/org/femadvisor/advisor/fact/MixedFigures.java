package org.femadvisor.advisor.fact;

/**
 * Conclusion: a material has the modulus of a common metal in one system of units, and its density in other units.
 *
 * @param density the value that belongs with the modulus
 */
public record MixedFigures(String material, String kind, String system, double density, double weight)
        implements Fact {}
