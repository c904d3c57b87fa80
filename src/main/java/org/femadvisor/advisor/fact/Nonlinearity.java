package org.femadvisor.advisor.fact;

/**
 * Conclusion: the model that an interview plans is nonlinear.
 *
 * @param source geometry or material
 */
public record Nonlinearity(String source) implements Fact {}
