package org.femadvisor.advisor.fact;

/** Conclusion: the deck's system of units. */
public record Units(UnitSystem system) implements Fact {}
