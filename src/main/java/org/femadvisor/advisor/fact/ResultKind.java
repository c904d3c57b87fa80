package org.femadvisor.advisor.fact;

/** Conclusion: the run has produced this kind of result. */
public record ResultKind(String name) implements Fact {}
