package org.femadvisor.advisor;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * The result for one deck.
 *
 * @param dialect null if the deck could not be read
 * @param run null if nothing was solved
 * @param refusal why the job could not be done, or empty
 */
public record DeckReport(
        Path file,
        @Nullable Dialect dialect,
        Verdict verdict,
        @Nullable RunSummary run,
        String refusal,
        @Nullable Scene scene) {
    static DeckReport refused(Path file, Refusal refusal) {
        return new DeckReport(file, null, Verdict.NONE, null, String.valueOf(refusal.getMessage()), null);
    }

    public List<Finding> findings() {
        return verdict.findings();
    }
}
