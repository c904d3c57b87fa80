package org.femadvisor.advisor.fact;

/** Conclusion: a material's figures are those of a real class of materials in a system of units. */
public record MaterialFit(String material, String system, String kind, double weight) implements Fact {}
