package org.femadvisor.advisor.steering;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.femadvisor.Decks;
import org.femadvisor.advisor.AuditReport;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.journal.Journal;
import org.femadvisor.report.Decisions;
import org.femadvisor.report.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
    private static AuditReport replayed(Path folder) {
        return Decks.ADVISOR.audit(folder, Options.DEFAULT, RunOptions.DEFAULT, true);
    }

    private static Path solved(String example, String pin) {
        return Decks.run(Path.of("examples", "nonlinear", example + ".inp"), pin)
                .run()
                .folder();
    }

    /** A part of the plan that was lost on the way would change the iterations. */
    @ParameterizedTest
    @CsvSource({
        "yielding-tube, method=bfgs",
        "yielding-tube, tangent=continuum",
        "two-bar-truss, control=displacement",
        "end-load, line-search=on",
        "end-load, predictor=extrapolated",
        "perfect-column, path=switch"
    })
    void aRunIsRepeatedFromItsJournal(String example, String pin) {
        assertThat(replayed(solved(example, pin)).account())
                .anyMatch(line -> line.startsWith("The replay of its decisions gave the same"));
    }

    @Test
    void aReplayEndsAtADecisionThatItDoesNotKnow() throws IOException {
        Path journal = solved("two-bar-truss", "control=arc-length").resolve(Journal.FILE_NAME);
        Files.writeString(journal, Decks.text(journal).replace("\"control\":\"arc-length\"", "\"control\":\"energy\""));
        AuditReport audit = replayed(journal);
        assertThat(Decisions.audit(audit, Screen.PIPE)).contains("Step 1, increment 1, from 0%: kept after");
        assertThat(audit.result().findings())
                .anyMatch(finding -> finding.message().contains("departs from the recorded results"));
    }
}
