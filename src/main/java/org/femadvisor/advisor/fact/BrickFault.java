package org.femadvisor.advisor.fact;

/**
 * Conclusion: CalculiX's solids misrepresent a region of beams or shells in a way that no finer mesh mends.
 *
 * @param kind moved, for nodal forces that lose their lever; drilled; twisted; plastic; layered; loose; or stacked, for knots at most nodes
 */
public record BrickFault(String region, String type, String kind) implements Fact {}
