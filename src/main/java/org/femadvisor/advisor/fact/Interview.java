package org.femadvisor.advisor.fact;

/** An interview is going on; {@code mesh} is the user's file, or empty. */
public record Interview(String mesh) implements Fact {}
