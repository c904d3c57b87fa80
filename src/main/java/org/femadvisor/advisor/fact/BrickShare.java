package org.femadvisor.advisor.fact;

/**
 * An experiment with only one type of beam or shell as CalculiX's solids.
 *
 * @param deviation how far that moves the answer, as a share of it
 */
public record BrickShare(String type, double deviation) implements Fact {}
