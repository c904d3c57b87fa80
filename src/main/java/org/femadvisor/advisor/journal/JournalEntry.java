package org.femadvisor.advisor.journal;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.advisor.fact.Limit;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.format.Hashes;
import org.femadvisor.format.inp.syntax.SourceFile;

/** One line of a journal. */
public sealed interface JournalEntry
        permits JournalEntry.Header,
                JournalEntry.StepStart,
                JournalEntry.Equilibrium,
                JournalEntry.RecordedFinding,
                JournalEntry.Ending,
                Decision {
    /**
     * What was solved, and how.
     *
     * @param rules a fingerprint of the rule base
     * @param advised false if the deck's own controls steered
     * @param files the deck, and then the files that it includes
     */
    record Header(
            String version,
            String rules,
            String dialect,
            boolean advised,
            List<String> pins,
            String probes,
            List<InputFile> files,
            List<Limit> limits)
            implements JournalEntry {}

    /**
     * A file that the run has read.
     *
     * @param relative the way to it from the journal's folder
     */
    record InputFile(String path, String relative, String sha256) {
        public static InputFile of(SourceFile file, Path journalFolder) {
            Path absolute = file.path().toAbsolutePath();
            return new InputFile(
                    absolute.normalize().toString(),
                    journalFolder.toAbsolutePath().relativize(absolute).toString(),
                    Hashes.of(file.bytes()));
        }
    }

    /** A nonlinear step begins. */
    record StepStart(int step) implements JournalEntry {}

    /**
     * A state that was kept.
     *
     * @param load as a share of the step
     * @param displacement the largest
     */
    record Equilibrium(int step, double load, double displacement) implements JournalEntry {}

    /** A finding of the run's report. */
    record RecordedFinding(
            String rule,
            Severity severity,
            double certainty,
            Place place,
            String message,
            String advice,
            List<String> reasons,
            String measurement)
            implements JournalEntry {}

    /**
     * How the run ended.
     *
     * @param status completed or stopped
     * @param reason why it stopped, or empty
     * @param units the name of the unit system, or empty
     */
    record Ending(
            String status,
            String reason,
            double loadFactor,
            int increments,
            int iterations,
            int factorisations,
            String units)
            implements JournalEntry {
        public static Ending of(Outcome outcome, String units) {
            Stop stop = outcome.stop();
            return new Ending(
                    stop == null ? "completed" : "stopped",
                    stop == null ? "" : stop.reason(),
                    outcome.loadFactor(),
                    outcome.increments(),
                    outcome.iterations(),
                    outcome.factorisations(),
                    units);
        }
    }
}
