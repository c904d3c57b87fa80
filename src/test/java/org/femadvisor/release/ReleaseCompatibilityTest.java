package org.femadvisor.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.femadvisor.Decks;
import org.femadvisor.Spawned;
import org.femadvisor.advisor.Advisor;
import org.femadvisor.advisor.AuditReport;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.fact.NotChecked;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.advisor.inference.ReferenceData;
import org.femadvisor.advisor.journal.Decision;
import org.femadvisor.advisor.journal.History;
import org.femadvisor.advisor.journal.Journal;
import org.femadvisor.advisor.journal.JournalReader;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.report.Decisions;
import org.femadvisor.report.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users of release 0.1.0 have still works. Where no other source is named, the expected values are that release's. */
class ReleaseCompatibilityTest {
    private static final Path FILES = Path.of("src/test/resources/release-0.1.0");
    private static final Path CANTILEVER = FILES.resolve("cantilever.inp");
    private static final Advisor TEAM = new Advisor(FILES.resolve("team/rules"));

    private static AuditReport audit(String name, boolean replay) {
        return Decks.ADVISOR.audit(
                FILES.resolve("journals").resolve(name).resolve("results"),
                Options.DEFAULT,
                RunOptions.DEFAULT,
                replay);
    }

    private static Finding finding(DeckReport report, String rule) {
        return report.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .findFirst()
                .orElseThrow();
    }

    private static long occurrences(String text, String part) {
        return text.lines().filter(line -> line.contains(part)).count();
    }

    @ParameterizedTest
    @CsvSource({
        "snap-through, 8 equilibrium states",
        "friction, 8 equilibrium states",
        "linear-solver, 1 equilibrium state"
    })
    void aJournalOpensWholeAndReplays(String name, String states) {
        AuditReport audit = audit(name, true);
        assertThat(audit.result().refusal()).isEmpty();
        assertThat(audit.state()).isEqualTo("completed");
        assertThat(audit.account())
                .contains("The replay of its decisions gave the same " + states + ", to nine digits.");
        String text = Decks.text(
                FILES.resolve("journals").resolve(name).resolve("results").resolve("journal.jsonl"));
        assertThat(audit.history().attempts().stream()
                        .mapToLong(attempt -> attempt.decisions().size())
                        .sum())
                .isEqualTo(occurrences(text, "\"type\":\"decision\""));
        // The rules have changed since, and the deck has not.
        assertThat(audit.result().findings())
                .filteredOn(finding -> finding.rule().equals("stale-record"))
                .hasSize(1);
        assertThat(audit.result().findings()).hasSize(1 + (int) occurrences(text, "\"type\":\"finding\""));
    }

    @Test
    void aJournalShowsItsCutbackAndItsLimitPoints() {
        AuditReport audit = audit("snap-through", false);
        assertThat(audit.history().wasted())
                .map(History.RecordedAttempt::iterations)
                .containsExactly(8);
        assertThat(audit.history().path())
                .filteredOn(point -> point.kind().equals("limit"))
                .hasSize(2);
        assertThat(Decisions.audit(audit, Screen.PIPE))
                .contains("8 increments and 28 iterations", "control arc-length (rule)");
        assertThat(finding(audit.result(), "limit-point").message()).startsWith("At 68.3% of the load");
    }

    @Test
    void aJournalShowsItsLinearSolver() {
        assertThat(audit("linear-solver", false).account())
                .contains("Step 1 took the direct solver (default): it is exact however the model is conditioned.");
    }

    @Test
    void everyKeyOfTheSettingsTakesEffect() {
        Options options = Options.DEFAULT.withSettings(FILES.resolve("settings.yaml"));
        DeckReport report = Decks.ADVISOR.check(CANTILEVER, options);
        assertThat(report.findings())
                .map(finding -> finding.severity().id() + " " + finding.rule())
                .containsExactly("error shear-locking", "info distorted-element");
        assertThat(finding(report, "distorted-element").message()).contains("91 degrees");
    }

    @Test
    void theRulesOfATeamFireOnADeckAndOnItsResults() {
        DeckReport report = TEAM.run(
                CANTILEVER,
                Options.DEFAULT.withSettings(FILES.resolve("team/fem-advisor.yaml")),
                RunOptions.DEFAULT.into(Decks.folder()));
        Finding summary = finding(report, "team-summary");
        assertThat(summary.message()).isEqualTo("BEAM has 12 C3D8 elements and 42 nodes.");
        assertThat(summary.reasons())
                .containsExactly(
                        "the modulus of STEEL is 210000 MPa and its Poisson's ratio 0.3",
                        "it is read as calculix and mm-t-s",
                        "the step is on line 70");
        Finding coarse = finding(report, "team-few-elements");
        assertThat(coarse.severity()).isEqualTo(Severity.ERROR);
        // MYCIN's rule for two clues, exact but for rounding.
        assertThat(coarse.certainty()).isCloseTo(1 - (1 - 0.6) * (1 - 0.5), within(1e-12));
        assertThat(coarse.consequences()).map(Finding::message).containsExactly("The loads sum to 60 N.");
        assertThat(report.verdict().notChecked())
                .map(NotChecked::reason)
                .contains("the team has not approved the loads");
        assertThat(finding(report, "team-experiment").measurement())
                .isEqualTo("with incompatible modes the deflection is 0.239 mm, not 0.0945 mm");
        assertThat(report.run().trust())
                .anyMatch(trust ->
                        trust.result().equals("stresses") && trust.reason().contains("team-few-elements"));
    }

    @Test
    void theRulesOfATeamSteerASolve() {
        DeckReport report = TEAM.run(
                FILES.resolve("journals/snap-through/job.inp"),
                Options.DEFAULT,
                RunOptions.DEFAULT.into(Decks.folder()));
        assertThat(finding(report, "team-limit-point").message()).isEqualTo("Step 1 passes a limit point.");
        List<Decision.AtEquilibrium> plans = JournalReader.read(
                        report.run().folder().resolve(Journal.FILE_NAME))
                .entries(Decision.AtEquilibrium.class);
        assertThat(plans)
                .filteredOn(plan -> plan.transcript().reasons().stream()
                        .anyMatch(reason -> reason.reason().startsWith("the team asks")))
                .isNotEmpty()
                .allMatch(plan ->
                        ((Controller.Attempt) plan.next().orElseThrow()).plan().lineSearch());
    }

    @Test
    void theProgramOfTheExampleCompilesAndRuns() throws IOException, InterruptedException {
        Spawned run = Spawned.of(
                FILES.resolve("api/CheckModels.java").toString(),
                Decks.write(Decks.text(CANTILEVER)).toString(),
                "missing.inp");
        assertThat(run.output())
                .containsIgnoringCase("warning shear-locking at ")
                .contains("job.inp:47", "completed: true", "not solved. cannot read");
        assertThat(run.code()).isZero();
    }

    @Test
    void everyMemberKeepsItsNameAndItsTypes() throws IOException, ClassNotFoundException {
        List<String> released = Files.readAllLines(FILES.resolve("members.txt"));
        Set<String> present = new HashSet<>();
        for (String type : released.stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .distinct()
                .toList()) {
            present.addAll(ReleasedMembers.of(type));
        }
        assertThat(released)
                .isNotEmpty()
                .filteredOn(member -> !present.contains(member))
                .isEmpty();
    }

    @Test
    void everyLimitKeepsItsName() throws IOException {
        assertThat(new ReferenceData().limitNames()).containsAll(Files.readAllLines(FILES.resolve("limits.txt")));
    }
}
