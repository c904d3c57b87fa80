package org.femadvisor.advisor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.output.OutputFolder;
import org.femadvisor.format.output.RunFolder;
import org.jspecify.annotations.Nullable;

/** One run with its output folder, which stays locked from before the solve until the page is written. */
final class RunJob {
    private final RunOptions options;
    private final RunFolder results;
    private final @Nullable Function<DeckReport, String> page;
    private boolean attempted;

    /** {@code page} renders {@code report.html}; null for none. */
    RunJob(Path deck, RunOptions options, @Nullable Function<DeckReport, String> page) {
        this.options = options;
        this.page = page;
        String name = RunFolder.nameOf(deck.toString());
        results = new RunFolder(Objects.requireNonNullElse(options.folder(), deck.resolveSibling(name + ".out")), name);
    }

    DeckReport onCore(Examination examination) {
        Optional<DeckReport> obstacle = Solvability.obstacle(examination);
        if (obstacle.isPresent()) {
            return obstacle.get();
        }
        attempted = true;
        try (OutputFolder folder = CoreSolve.reserve(examination, results.path())) {
            return withPage(examination.report(CoreSolve.into(examination, options, folder), ""));
        }
    }

    DeckReport withCalculix(Examination examination) {
        if (examination.reading().model().steps().isEmpty()
                || examination.findings().verdict().findings().stream()
                        .anyMatch(examination.criteria().options().failOn()::reachedBy)) {
            return examination.report(null, "");
        }
        attempted = true;
        CalculixRun calculix = new CalculixRun(examination.reading().deck(), results);
        try (OutputFolder folder = calculix.reserve()) {
            JobAudit job = new JobAudit(calculix.solve(folder, options.monitor()), true);
            return withPage(examination.report(job.summary(job.withDeck(examination, options), examination), ""));
        }
    }

    private DeckReport withPage(DeckReport report) {
        try {
            if (page != null) {
                results.writePage(page.apply(report));
            }
            return report;
        } catch (Refusal refusal) {
            return report.withRefusal(refusal);
        }
    }

    /**
     * A mistake in a deck must not cost the results of the run before, so a deck that is not solved leaves them. But the
     * report names them as earlier ones, and their page makes way.
     */
    DeckReport conclude(DeckReport report) {
        if (attempted) {
            return report;
        }
        DeckReport concluded = report;
        try {
            if (results.holdsResults()) {
                DeckReport marked = report.withEarlierResults(results.path());
                concluded = marked;
                results.supersedePage(Optional.ofNullable(report.dialect() == null ? null : page)
                        .map(renderer -> renderer.apply(marked)));
            }
            return concluded;
        } catch (IOException | Refusal notWritable) {
            // The report on the deck is what was asked for, and it stands.
            return concluded;
        }
    }
}
