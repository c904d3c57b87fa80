package org.femadvisor.advisor.fact;

/** Conclusion: the proposal that has won its choice. */
public record Choice(String choice, String value, double number, Proposal proposal) implements Fact {}
