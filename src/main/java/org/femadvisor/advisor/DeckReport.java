package org.femadvisor.advisor;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.advisor.scene.Scene;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * The result for one deck.
 *
 * @param dialect null if the deck could not be read
 * @param run null if nothing was solved
 * @param refusal why the job could not be done, or empty
 * @param earlierResults the folder in which a deck that was not solved still has the results of an earlier run, or null
 */
public record DeckReport(
        Path file,
        @Nullable Dialect dialect,
        Verdict verdict,
        @Nullable RunSummary run,
        String refusal,
        @Nullable Scene scene,
        @Nullable Path earlierResults) {
    /** The report on a deck that has been judged, and nothing more. */
    public static DeckReport of(Path file, Dialect dialect, Verdict verdict) {
        return new DeckReport(file, dialect, verdict, null, "", null, null);
    }

    public static DeckReport refused(Path file, Refusal refusal) {
        return new DeckReport(file, null, Verdict.NONE, null, "", null, null).withRefusal(refusal);
    }

    public DeckReport withRun(@Nullable RunSummary summary) {
        return new DeckReport(file, dialect, verdict, summary, refusal, scene, earlierResults);
    }

    public DeckReport withScene(Scene picture) {
        return new DeckReport(file, dialect, verdict, run, refusal, picture, earlierResults);
    }

    public DeckReport withRefusal(Refusal reason) {
        return new DeckReport(file, dialect, verdict, run, String.valueOf(reason.getMessage()), scene, earlierResults);
    }

    public DeckReport withEarlierResults(Path folder) {
        return new DeckReport(file, dialect, verdict, run, refusal, scene, folder);
    }

    public List<Finding> findings() {
        return verdict.findings();
    }
}
