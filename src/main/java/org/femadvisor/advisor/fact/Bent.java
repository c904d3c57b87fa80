package org.femadvisor.advisor.fact;

/** Conclusion: a region works mainly in bending. */
public record Bent(String region, double share, double lengthToDepth, double layers) implements Fact {}
