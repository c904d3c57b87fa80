package org.femadvisor.advisor.fact;

/** Conclusion: a diagnosis cannot be claimed, because part of the deck was not understood. */
public record Withheld(Diagnosis diagnosis) implements Fact {}
