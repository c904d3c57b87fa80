package org.femadvisor.advisor.fact;

/** Conclusion: the elements of a region are of a kind that can have the fault with this rule id. */
public record Susceptible(String id, String region) implements Fact {}
