package org.femadvisor.advisor.fact;

/**
 * Conclusion: how a region of beams whose profile warps takes part in a step's lowest mode.
 *
 * @param share its torsion's share of the mode's strain energy
 * @param warping what held warping would add to its stiffness in torsion at the mode's wavelength, as a share of that
 */
public record ModeTwist(String region, int step, double share, double warping) implements Fact {}
