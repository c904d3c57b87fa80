package org.femadvisor.advisor.fact;

/** The share of the stress in a region of beams or shells that varies through the depth, by its square. */
public record Flexure(String region, int step, double share) implements Fact {}
