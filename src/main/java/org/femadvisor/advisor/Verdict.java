package org.femadvisor.advisor;

import java.util.List;
import org.femadvisor.advisor.fact.NotChecked;

/**
 * What the rules made of a deck.
 *
 * @param units the name of the unit system, or empty if the deck does not tell
 * @param findings causes first, then by severity and certainty
 */
public record Verdict(String units, List<Finding> findings, List<Finding> waived, List<NotChecked> notChecked) {
    static final Verdict NONE = new Verdict("", List.of(), List.of(), List.of());
}
