package org.femadvisor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a program gets from the commands beside check and run. */
class JsonAnswersTest {
    private final Session session = new Session();

    @Test
    void rulesAndExplainNameTheSameArticle() throws IOException {
        assertThat(session.run("rules --format json").json().findValuesAsText("id"))
                .contains("shear-locking");
        JsonNode article =
                session.run("explain shear-locking --format json").json().at("/rules/0");
        assertThat(article.get("text").asText())
                .isEqualTo(Decks.text(Path.of("knowledge-base/elements/shear-locking/article.md")));
    }

    @Test
    void fixGivesItsDiffAndTheReportOnTheCopy() throws IOException {
        JsonNode json = session.run("fix --probes none --format json " + Decks.write(Folders.CANTILEVER))
                .json();
        assertThat(json.at("/repair/diff").asText()).contains("-*ELEMENT, TYPE=C3D8, ELSET=BEAM");
        assertThat(json.at("/decks/0/file")).isEqualTo(json.at("/repair/output"));
    }

    @Test
    void whyNotGivesTheCluesOfARefutedSuspicion() throws IOException {
        Path deck = Decks.write(Grid.box("C3D8", new Vec3(40, 10, 10), 24, 1, 6).withSides() + Decks.STEEL
                + Decks.SECTION + "*BOUNDARY\nX0, 1, 3\n" + Decks.step("*CLOAD\nX1, 3, 1\n"));
        assertThat(session.run("why-not shear-locking --format json " + deck)
                        .json()
                        .at("/whyNot/0")
                        .asText())
                .startsWith("It was suspected in BODY");
    }

    @ParameterizedTest
    @CsvSource({
        "what-if, what-if needs a choice",
        "why-not, why-not needs a rule",
        "explain, explain needs a rule",
        "script, script takes one file",
        "benchmark billion, has no such model",
        "run a.inp b.inp, takes one deck",
        "run a.inp --no-advice --set size=1, Leave one out"
    })
    void wrongUsageGivesAWayOutAndNoReport(String command, String message) {
        Session.Result result = session.run(command);
        assertThat(result.err()).contains(message);
        assertThat(result.out()).isEmpty();
        assertThat(result.code()).isEqualTo(Exit.REFUSED);
    }
}
