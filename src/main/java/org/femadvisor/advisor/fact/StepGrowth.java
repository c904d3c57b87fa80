package org.femadvisor.advisor.fact;

/** Conclusion: the largest factor between the last time step and the next. */
public record StepGrowth(double largest) implements Fact {}
