package org.femadvisor.advisor.fact;

/** Conclusion: all materials are real ones in a system of units. */
public record SystemFit(String system, double weight) implements Fact {}
