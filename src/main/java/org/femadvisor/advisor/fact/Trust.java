package org.femadvisor.advisor.fact;

/**
 * Conclusion: how far a kind of result can be relied on.
 *
 * @param result displacements, stresses or modes
 * @param standing trusted, doubtful or untested
 */
public record Trust(String result, String standing, String reason) implements Fact {}
