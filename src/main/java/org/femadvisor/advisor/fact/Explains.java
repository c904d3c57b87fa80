package org.femadvisor.advisor.fact;

/** Conclusion: one diagnosis accounts for another, which is then shown as its consequence. */
public record Explains(Diagnosis cause, Diagnosis effect) implements Fact {}
