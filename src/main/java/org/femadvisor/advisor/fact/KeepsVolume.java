package org.femadvisor.advisor.fact;

/** Conclusion: a region's material hardly changes its volume. */
public record KeepsVolume(String region, String reason) implements Fact {}
