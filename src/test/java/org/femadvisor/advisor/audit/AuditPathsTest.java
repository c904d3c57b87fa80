package org.femadvisor.advisor.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.femadvisor.Decks;
import org.femadvisor.advisor.AuditReport;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditPathsTest {
    private static final Path DECK = solved();

    private static Path solved() {
        Path deck = Decks.write(Decks.text(Path.of("examples/cantilever.inp")));
        Decks.ADVISOR.run(deck, Options.DEFAULT, RunOptions.DEFAULT.withProbes(ProbeLevel.NONE));
        Decks.write(
                deck.resolveSibling("other/a.sta"),
                "SUMMARY OF JOB INFORMATION\n1 1 1 3 1. 1. 1.\n".getBytes(StandardCharsets.UTF_8));
        return deck;
    }

    private static AuditReport audit(String path, boolean replay) {
        return Decks.ADVISOR.audit(DECK.resolveSibling(path), Options.DEFAULT, RunOptions.DEFAULT, replay);
    }

    @ParameterizedTest
    @CsvSource({
        "job.inp, FEM Advisor",
        "job.out, FEM Advisor",
        "job.out/journal.jsonl, FEM Advisor",
        "job.out/job.dat, FEM Advisor",
        "other, CalculiX",
        "other/a.sta, CalculiX",
        "other/a, CalculiX"
    })
    void eachNameOfAJobLeadsToIt(String path, String solver) {
        assertThat(audit(path, false).solver()).isEqualTo(solver);
    }

    @Test
    void whatIsNoJobOrCannotBeReplayedIsRefused() {
        assertThat(audit("nothing.inp", false).result().refusal()).contains("has no job to audit");
        assertThat(audit("other", true).result().refusal()).contains("Leave out --replay");
    }
}
