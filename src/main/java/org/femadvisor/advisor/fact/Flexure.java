package org.femadvisor.advisor.fact;

/**
 * How a region of beams or shells is stressed, in shares of the stress's square.
 *
 * @param share what varies through the depth
 * @param twist what is shear from a beam's torsion
 */
public record Flexure(String region, int step, double share, double twist) implements Fact {}
