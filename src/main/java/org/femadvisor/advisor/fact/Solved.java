package org.femadvisor.advisor.fact;

/** The main solve has ended. */
public record Solved(boolean completed, double loadFactor) implements Fact {}
