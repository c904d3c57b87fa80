package org.femadvisor.advisor.fact;

/**
 * How a region of beams or shells is stressed, in shares of the stress's square.
 *
 * @param share what varies through the depth
 * @param twist what is shear from a beam's torsion
 * @param torsionStress the largest von Mises stress of that shear
 */
public record Flexure(String region, int step, double share, double twist, double torsionStress) implements Fact {}
