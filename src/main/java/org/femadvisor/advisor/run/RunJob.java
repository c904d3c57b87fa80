package org.femadvisor.advisor.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.RunSummary;
import org.femadvisor.advisor.audit.JobAudit;
import org.femadvisor.advisor.calculix.CalculixRun;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.solve.CoreSolve;
import org.femadvisor.advisor.solve.Solvability;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.syntax.SourceFile;
import org.femadvisor.format.output.OutputFolder;
import org.femadvisor.format.output.RunFolder;
import org.jspecify.annotations.Nullable;

/** One run with its output folder, which stays locked from before the solve until the page is written. */
public final class RunJob {
    private final RunOptions options;
    private final RunFolder results;
    private final @Nullable Function<DeckReport, String> page;
    private boolean attempted;

    /** {@code page} renders {@code report.html}; null for none. */
    public RunJob(Path deck, RunOptions options, @Nullable Function<DeckReport, String> page) {
        this.options = options;
        this.page = page;
        String name = RunFolder.nameOf(deck.toString());
        results = new RunFolder(Objects.requireNonNullElse(options.folder(), deck.resolveSibling(name + ".out")), name);
    }

    public DeckReport onCore(Examination examination) {
        Optional<DeckReport> obstacle = Solvability.obstacle(examination);
        if (obstacle.isPresent()) {
            return obstacle.get();
        }
        attempted = true;
        List<Path> inputs = examination.reading().deck().files().stream()
                .map(SourceFile::path)
                .toList();
        try (OutputFolder folder = results.reserveForCore(inputs)) {
            RunSummary solved = CoreSolve.into(folder, examination, options);
            return withPage(examination.report().withRun(solved));
        }
    }

    public DeckReport withCalculix(Examination examination) {
        if (examination.reading().model().steps().isEmpty()
                || examination.findings().verdict().findings().stream()
                        .anyMatch(examination.criteria().options().failOn()::reachedBy)) {
            return examination.report();
        }
        attempted = true;
        CalculixRun calculix = new CalculixRun(examination.reading().deck(), results);
        try (OutputFolder folder = calculix.reserve()) {
            JobAudit job = JobAudit.ofEnded(calculix.solve(folder, options.monitor()));
            return withPage(job.asRun(examination, options));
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
    public DeckReport conclude(DeckReport report) {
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
