package org.femadvisor.advisor.fact;

/**
 * Conclusion: something speaks against a system of units.
 *
 * @param cause material or gravity
 */
public record Misfit(String system, String cause) implements Fact {}
