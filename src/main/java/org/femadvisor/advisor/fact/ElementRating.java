package org.femadvisor.advisor.fact;

/** Conclusion: the sum of the objections to an element type. */
public record ElementRating(String subject, String type, double penalty) implements Fact {}
