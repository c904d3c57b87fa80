package org.femadvisor.advisor.fact;

/** The answer to a question: one of its options, or unknown. */
public record Reply(String id, String value) implements Fact {}
