package org.femadvisor.advisor.fact;

/**
 * Conclusion: one piece of a set-up.
 *
 * @param order its place in a deck
 * @param cards lines to paste, or empty
 */
public record Recommendation(int order, String topic, String text, String reason, double certainty, String cards)
        implements Fact {}
