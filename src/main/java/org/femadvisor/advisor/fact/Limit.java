package org.femadvisor.advisor.fact;

/** Reference data: a threshold from the limits table, or from the project's settings. */
public record Limit(String name, double value) implements Fact {}
