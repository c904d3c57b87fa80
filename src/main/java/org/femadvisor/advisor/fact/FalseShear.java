package org.femadvisor.advisor.fact;

/** Conclusion: the energy of false shear in a bent region, as a multiple of the true energy. */
public record FalseShear(String region, double excess) implements Fact {}
