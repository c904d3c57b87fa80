package org.femadvisor.advisor.fact;

/**
 * Conclusion: an experiment would settle a suspicion.
 *
 * @param experiment which one to make
 * @param argument what it needs to know beside the region, such as an element type
 */
public record ProbeRequest(String experiment, String region, String argument) implements Fact {}
