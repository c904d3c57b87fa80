package org.femadvisor.advisor.fact;

/** Conclusion: one reason against an element type. */
public record Objection(String subject, String type, double weight, String reason) implements Fact {}
