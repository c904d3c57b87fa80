package org.femadvisor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.femadvisor.Decks;
import org.junit.jupiter.api.Test;

class AuditTest {
    private static final String HEAD = "SUMMARY OF JOB INFORMATION\n";
    private final Session session = new Session();

    private static Path example(String name) {
        return Decks.write(Decks.text(Path.of("examples", "nonlinear", name + ".inp")));
    }

    private static Path beside(Path deck, String name, String text) {
        return Decks.write(deck.resolveSibling(name), text.getBytes(StandardCharsets.UTF_8));
    }

    private JsonNode audit(Path path) throws IOException {
        return session.run("audit --format json " + path).json();
    }

    @Test
    void aRunIsExplainedComparedAndReplayed() throws IOException {
        Path deck = example("two-bar-truss");
        Session.Result result = session.script(
                "run " + deck + "\nwhy arc length\nwhat-if no-advice\naudit --replay\nwhy-not plastic-collapse\n");
        assertThat(result.err()).isEmpty();
        assertThat(result.out())
                .contains(
                        "control arc-length (rule)",
                        "rejected load",
                        "as advised",
                        "The replay of its decisions gave the same",
                        "with !completed, but completed is true");
    }

    @Test
    void whyNotGivesTheValueAndTheLimit() {
        assertThat(session.run("why-not buckling-risk knowledge-base/validity/buckling-risk/right.inp")
                        .out())
                .containsPattern("factor is [45]\\.\\d+, and the limit buckling-margin is 1.5");
    }

    @Test
    void whyNotNamesOnlyTheLimitOfTheTestThatFailed() {
        assertThat(session.run("why-not too-thick knowledge-base/structures/too-thick/right.inp")
                        .out()
                        .replaceAll("\\s+", " "))
                .containsPattern(
                        "radiusToDepth < the limit, but radiusToDepth is \\w+, and the limit shell-radius is 2.5\\.");
    }

    @Test
    void aChangedDeckIsNoticed() throws IOException {
        Path deck = example("two-bar-truss");
        session.run("run " + deck);
        Files.writeString(deck, Decks.text(deck).replace("-1200", "-1300"));
        Session.Result result = session.run("audit --replay " + deck.resolveSibling("job.out"));
        assertThat(result.out()).contains("has changed since the run", "departs from the recorded results");
        assertThat(result.code()).isEqualTo(Exit.FINDINGS);
    }

    @Test
    void aKilledRunsJournalIsRead() throws IOException {
        Path deck = example("two-bar-truss");
        session.run("run " + deck);
        Path journal = deck.resolveSibling("job.out/journal.jsonl");
        Files.writeString(journal, Decks.text(journal).substring(0, 12_000));
        assertThat(session.run("audit --replay " + journal).out()).contains("breaks off", "gave the same");
    }

    @Test
    void aJobThatClaimsSuccessIsHeldAgainstItsTableAndTheCoreFindsTheCause() throws IOException {
        Path deck = example("bursting-tube");
        beside(deck, "job.sta", HEAD + " 1 1 1 3 0.79E+00 0.79E+00 0.79E+00\n 1 2 1U 8 0.79E+00 0.79E+00 0.1E-04\n");
        JsonNode audit = audit(beside(deck, "job.log", " Job finished\n"));
        assertThat(audit.at("/audit/state").asText()).isEqualTo("failed");
        assertThat(audit.at("/decks/0/findings/0/rule").asText()).isEqualTo("plastic-collapse");
        assertThat(audit.at("/decks/0/findings/0/consequences").toString())
                .contains("although its log says that it finished");
    }

    @Test
    void aSkippedBucklingModeIsFound() throws IOException {
        Path deck = Decks.write(Decks.text(Path.of("knowledge-base/validity/buckling-risk/wrong.inp"))
                .replace("*STATIC", "*BUCKLE\n1")
                .replace("-3", "-30"));
        beside(deck, "job.log", "CalculiX\n Job finished\n");
        beside(
                deck,
                "job.dat",
                " B U C K L I N G   F A C T O R   O U T P U T\n\n MODE NO  BUCKLING\n FACTOR\n\n 1   0.48E+00\n");
        assertThat(audit(deck).at("/decks/0/findings/0/rule").asText()).isEqualTo("missed-buckling-mode");
    }

    @Test
    void anAbaqusJobNeedsNoDeck() throws IOException {
        Path status = beside(
                Decks.folder().resolve("x"),
                "a.sta",
                " Abaqus/Standard\n 1 1 1 2 3 5 0.5 0.5 0.5\n 1 2 1U 20 2 22 0.5 0.5 0.5\n THE ANALYSIS HAS NOT BEEN COMPLETED\n");
        beside(
                status,
                "a.msg",
                " ***NOTE: THE SOLUTION APPEARS TO BE DIVERGING.\n\n ***WARNING: THE SYSTEM MATRIX HAS 3 NEGATIVE EIGENVALUES.\n\n ***WARNING: THE SYSTEM MATRIX HAS 12 NEGATIVE EIGENVALUES.\n");
        assertThat(session.run("audit " + status).out())
                .startsWith("Abaqus job: failed")
                .contains("[contact-chatter]", "ended at 50%", "Harmless", "(2 times)");
    }

    @Test
    void aLogWithoutAnEndIsRunningOrCutOff() throws IOException {
        Path log = beside(Decks.folder().resolve("x"), "a.log", "CalculiX Version 2.20\n iteration 1\n");
        assertThat(audit(log).at("/audit/state").asText()).isEqualTo("running");
        assertThat(log.toFile().setLastModified(1_000_000)).isTrue();
        assertThat(audit(log).at("/audit/state").asText()).isEqualTo("cut-off");
    }

    @Test
    void thePageStandsAloneAndTextFromTheDeckStaysText() throws IOException {
        Path deck = Decks.write(Decks.text(Path.of("examples/cantilever.inp")).replace("BEAM", "</script><b>"));
        session.run("run " + deck);
        String page = Decks.text(deck.resolveSibling("job.out/report.html"));
        assertThat(page).doesNotContainIgnoringCase("<b>").doesNotContain("src=", "href=");
        JsonNode data = new ObjectMapper().readTree(page.split("application/json\">|</script>", -1)[1]);
        // The skin of 6 x 1 x 2 bricks.
        assertThat(data.at("/scene/faces")).hasSize(2 * (6 + 12 + 2));
        assertThat(data.at("/scene/marked/0").asText()).isNotEmpty();
    }

    @Test
    void aScriptFileKeepsItsOpenDeck() {
        Path script = beside(
                Decks.folder().resolve("x"),
                "commands",
                "# a note\r\ncheck knowledge-base/supports/rigid-body-motion/wrong.inp\r\nwhy 1\r\n");
        Session.Result result = session.run("script " + script);
        assertThat(result.out()).contains("given FreeMotion");
        assertThat(result.code()).isEqualTo(Exit.FINDINGS);
    }
}
