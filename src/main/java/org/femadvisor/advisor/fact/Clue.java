package org.femadvisor.advisor.fact;

/**
 * Conclusion: one reason for or against a suspected fault in a region, body or material.
 *
 * @param id the fault's rule id
 * @param weight from -1, certainly not, to 1, certainly so
 */
public record Clue(String id, String subject, double weight, String reason) implements Fact {}
