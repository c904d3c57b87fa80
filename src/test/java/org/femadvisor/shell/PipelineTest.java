package org.femadvisor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.femadvisor.Decks;
import org.femadvisor.format.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
    private static final Session SHELL = new Session();
    private static final String LOCKING = Decks.text(Path.of("examples/cantilever.inp"));

    private static Path beside(Path file, String name, String text) {
        return Decks.write(file.resolveSibling(name), text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aFolderIsItsDecksWithoutTheirIncludes() throws IOException {
        Path main = Decks.write("*INCLUDE, INPUT=parts/mesh.inp\n");
        beside(main, "parts/mesh.inp", LOCKING);
        beside(main, "sub/other.INP", LOCKING);
        beside(main, "zero.inp", "");
        Session.Result result = SHELL.run("check " + main.getParent() + " --format json");
        assertThat(result.json().get("decks"))
                .map(deck -> Path.of(deck.get("file").asText()).getFileName().toString())
                .containsExactly("job.inp", "other.INP", "zero.inp");
        assertThat(result.code()).isEqualTo(2);
    }

    @Test
    void aFindingAboutOneFieldGivesItsColumns() throws IOException {
        Path deck = Decks.write(Decks.text(Path.of("examples/cantilever.inp")).replace("TIP, 3, -10", "TIP, 3, ten"));
        JsonNode region = SHELL.run("check " + deck + " --format sarif")
                .json()
                .at("/runs/0/results/0/locations/0/physicalLocation/region");
        assertThat(region.get("startColumn").asInt()).isEqualTo(9);
        assertThat(region.get("endColumn").asInt()).isEqualTo(12);
        assertThat(SHELL.run("check " + deck + " --format json")
                        .json()
                        .at("/decks/0/findings/0/column")
                        .asInt())
                .isEqualTo(9);
    }

    @Test
    void sarifValidatesAgainstItsSchema() throws IOException {
        JsonNode sarif =
                SHELL.run("check knowledge-base \"no such.inp\" --format sarif").json();
        assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                        .getSchema(Resources.text("schema/sarif-schema-2.1.0.json"))
                        .validate(sarif))
                .isEmpty();
        assertThat(sarif.at("/runs/0/results").size()).isGreaterThan(30);
        assertThat(sarif.findValuesAsText("justification")).contains("only the reactions are used");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rules: {shear-locking: off}|0|no errors or warnings",
                "rules: {shear-locking: error}|1|error[shear-locking]",
                "limits: {tolerated-error: 5}|0|no errors or warnings",
                "rules: {shear-loking: off}|2|fem-advisor.yaml:2: there is no rule 'shear-loking'. Write shear-locking.",
                "limits: {aspect: big}|2|'big' is not a number",
                "rules: [|2|not valid YAML"
            })
    void settingsChangeRulesAndLimits(String line, int code, String text) {
        Path deck = Decks.write(LOCKING);
        beside(deck, "fem-advisor.yaml", "version: 1\n" + line + "\n");
        Session.Result result = SHELL.run("check " + deck);
        assertThat(result.code()).isEqualTo(code);
        assertThat(result.out() + result.err()).contains(text);
    }

    @Test
    void aWaiverKeepsItsReasonInTheReport() throws IOException {
        Session.Result result = SHELL.run("check "
                + Decks.write(
                        LOCKING.replace("*ELEMENT", "** fem-advisor: waive shear-locking: a stiff dummy\n*ELEMENT"))
                + " --fail-on warning --format json");
        assertThat(result.code()).isZero();
        assertThat(result.deck().at("/waived/0/waiver").asText()).isEqualTo("a stiff dummy");
    }

    @Test
    void aCompanyRuleJoinsTheBuiltInOnes() {
        Session.Result result =
                SHELL.run("check knowledge-base/elements/stiff-simplex/wrong.inp --rules examples/company-rules");
        assertThat(result.out()).contains("error[no-linear-tets]", "warning[stiff-simplex]");
        assertThat(SHELL.run("explain no-linear-tets --rules examples/company-rules")
                        .out())
                .contains("sign-off");
    }

    @Test
    void aBrokenRuleIsNamedWithItsLine() {
        Path deck = Decks.write(LOCKING);
        beside(deck, "rules/bad.drl", "package own;\n\nrule \"bad\"\nwhen\n  Region(\nthen\nend\n");
        Session.Result result = SHELL.run("check " + deck + " --rules " + deck.resolveSibling("rules"));
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).containsPattern("bad.drl:\\d");
    }
}
