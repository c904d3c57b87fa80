package org.femadvisor.advisor.fact;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * How sure the clues together make a suspicion.
 *
 * @param certainty from -1, refuted, to 1, proved
 */
public record Belief(String id, String subject, double certainty, List<Clue> clues) implements Fact {
    /** MYCIN's rule: like clues add up as independent chances do, and the two sides then offset each other. */
    public static Belief of(Suspicion suspicion, Collection<Clue> given) {
        List<Clue> clues = given.stream()
                .sorted(Comparator.comparing(Clue::reason).thenComparingDouble(Clue::weight))
                .toList();
        double doubtFor = 1;
        double doubtAgainst = 1;
        for (Clue clue : clues) {
            doubtFor *= 1 - Math.max(0, clue.weight());
            doubtAgainst *= 1 + Math.min(0, clue.weight());
        }
        double doubt = Math.max(doubtFor, doubtAgainst);
        return new Belief(
                suspicion.id(), suspicion.subject(), doubt == 0 ? 0 : (doubtAgainst - doubtFor) / doubt, clues);
    }
}
