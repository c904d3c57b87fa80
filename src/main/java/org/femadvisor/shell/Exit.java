package org.femadvisor.shell;

import java.util.List;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.FailOn;

/** The exit codes. */
final class Exit {
    static final int DONE = 0;
    static final int FINDINGS = 1;
    static final int REFUSED = 2;
    static final int STOPPED = 3;

    private Exit() {}

    static int of(List<DeckReport> decks, FailOn level) {
        if (decks.stream().anyMatch(deck -> !deck.refusal().isEmpty())) {
            return REFUSED;
        }
        if (decks.stream().anyMatch(deck -> deck.run() != null && !deck.run().completed())) {
            return STOPPED;
        }
        return ofFindings(decks, level);
    }

    static int ofFindings(List<DeckReport> decks, FailOn level) {
        return decks.stream().flatMap(deck -> deck.findings().stream()).anyMatch(level::reachedBy) ? FINDINGS : DONE;
    }
}
