package org.femadvisor.advisor.fact;

/** Conclusion: a fault that has at least one clue. */
public record Suspicion(String id, String subject) implements Fact {}
