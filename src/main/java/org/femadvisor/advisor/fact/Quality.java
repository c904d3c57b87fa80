package org.femadvisor.advisor.fact;

/**
 * One measure of the shape of a region's elements.
 *
 * @param metric sharpest-angle, widest-angle, aspect, warp, jacobian-ratio or flatness
 */
public record Quality(String region, String metric, double worst, Spread spread) implements Fact {}
