package org.femadvisor.advisor.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.femadvisor.advisor.inference.RuleBase;

/** Checks decks, and the decks in folders, in parallel. */
public final class BatchCheck {
    private BatchCheck() {}

    public static List<DeckReport> of(KnowledgeBase knowledge, List<Path> paths, Options options) {
        DeckFiles files = new DeckFiles(paths);
        if (files.several()) {
            // A class that runs out of memory while it loads stays unusable, so the rules load before any deck can fill
            // the heap.
            knowledge.rules().prepare(RuleBase.Task.CHECK);
        }
        // The batch gets to see even a refusal, since that may wrap a shortage of memory that another deck has caused.
        List<DeckReport> checked =
                Batch.map(files.decks(), deck -> Examination.check(knowledge, deck, options), DeckReport::refused);
        return Stream.concat(checked.stream(), files.unreadable().stream()).toList();
    }
}
