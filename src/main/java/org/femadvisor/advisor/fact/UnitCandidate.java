package org.femadvisor.advisor.fact;

/** Conclusion: nothing speaks against a system of units. */
public record UnitCandidate(String system, double weight) implements Fact {}
