package org.femadvisor.advisor.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.RunSummary;
import org.femadvisor.advisor.examination.Criteria;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Trust;
import org.femadvisor.advisor.journal.History;
import org.femadvisor.advisor.journal.Journal;
import org.femadvisor.advisor.journal.JournalReader;
import org.femadvisor.advisor.journal.JournalWriter;
import org.femadvisor.advisor.steering.Pins;
import org.femadvisor.advisor.steering.Recorder;
import org.femadvisor.advisor.steering.RuleController;
import org.femadvisor.fem.algebra.TooLarge;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.solver.ClassicController;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.output.OutputFolder;
import org.femadvisor.format.result.ResultFolder;
import org.jspecify.annotations.Nullable;

/** One solve of an examined deck on our core. What it finds joins the facts of the examination. */
public final class CoreSolve {
    private CoreSolve() {}

    /** Solves the deck without writing anything, if nothing stands in the way, and reports on it. */
    public static DeckReport ifSolvable(Examination examination, RunOptions run) {
        Optional<DeckReport> obstacle = Solvability.obstacle(examination);
        if (obstacle.isPresent()) {
            return obstacle.get();
        }
        RunSummary solved = into(null, examination, run);
        return examination.report().withRun(solved);
    }

    /** Solves into a folder that the caller has reserved. With null it writes nothing. */
    public static RunSummary into(@Nullable OutputFolder folder, Examination examination, RunOptions run) {
        Path path = folder == null ? Path.of("") : folder.path();
        Criteria criteria = examination.criteria();
        List<Fact> pinned = new ArrayList<>(criteria.limits());
        run.pins().forEach(pin -> pinned.add(Pins.parse(pin)));
        try (ResultFolder files = folder == null ? null : new ResultFolder(folder, examination.reading());
                JournalWriter journal =
                        files == null ? JournalWriter.discarding() : new JournalWriter(files.openJournal());
                RuleController steering = new RuleController(criteria.rules(), pinned);
                RuleController unpinned = new RuleController(criteria.rules(), criteria.limits())) {
            journal.header(JournalEntries.header(examination, run, path));
            Recorder recorder =
                    new Recorder(run.advised() ? steering : new ClassicController(), journal, run.monitor());
            Controller forProbes = new Recorder(
                    unpinned, JournalWriter.discarding(), run.monitor().labelled("probing"));
            ResultCollector results = new ResultCollector(examination, run, files, journal, forProbes);
            run.monitor().show("solving");
            Outcome outcome = Analysis.run(results.elements(), recorder, results);
            results.conclude(outcome, recorder.increments());
            JournalEntries.writeEnding(journal, outcome, examination);
            History history = History.NONE;
            if (folder != null && criteria.options().pictured()) {
                history = History.of(JournalReader.read(path.resolve(Journal.FILE_NAME)));
            }
            return new RunSummary(outcome, path, results.peaks(), results.probesServed(), trust(examination), history);
        } catch (TooLarge e) {
            throw new Refusal(
                    examination.reading().deck().path() + ": " + e.getMessage()
                            + ". Coarsen the mesh or, if the machine has more, allow it as in FEM_ADVISOR_JAVA_OPTS=-Xmx32g.",
                    e);
        } catch (IOException e) {
            throw Objects.requireNonNull(folder).failure(e);
        } finally {
            run.monitor().show("");
        }
    }

    private static List<Trust> trust(Examination examination) {
        return examination.reasoning().facts(Trust.class).stream()
                .sorted(Comparator.comparing(Trust::result))
                .toList();
    }
}
