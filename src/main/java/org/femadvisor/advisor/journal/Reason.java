package org.femadvisor.advisor.journal;

import java.util.List;

/**
 * Why one choice went the way it did.
 *
 * @param by rule, deck, default or user
 * @param rejected the other proposals, each with its reason
 */
public record Reason(String choice, String value, String by, String rule, String reason, List<String> rejected) {}
