package org.femadvisor.advisor.fact;

/** Conclusion: the beginning of a rule's conditions holds. Only {@code why-not} asks for it. */
public record Reached(int index) implements Fact {}
