package org.femadvisor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final Session SHELL = new Session();
    private static final String EXAMPLE = "examples/cantilever.inp";
    private static final String FREE = "knowledge-base/supports/rigid-body-motion/wrong.inp";

    @Test
    void theMainJobSolvesWritesAndExplains(@TempDir Path out) throws Exception {
        Session.Result result = SHELL.run("run " + EXAMPLE + " --out " + out);
        assertThat(result.code()).isZero();
        assertThat(result.out())
                .contains(
                        "warning[shear-locking] examples/cantilever.inp:47",
                        "47 | *ELEMENT",
                        "because",
                        "measured",
                        "C3D8I");
        // CalculiX 2.20 prints the same deflection.
        assertThat(Files.readString(out.resolve("cantilever.dat")))
                .contains(" displacements (vx,vy,vz) for set TIP and time  0.1000000E+01", "-9.434211E-02");
        assertThat(Files.readString(out.resolve("cantilever.frd")))
                .contains(" -4  DISP", " -4  STRESS")
                .endsWith(" 9999\n");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(out.resolve("cantilever-0001.vtu").toFile())
                        .getElementsByTagName("Piece")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("NumberOfCells")
                        .getNodeValue())
                .isEqualTo("12");
        assertThat(new Session().run("why 1").out()).contains("by the rule", "given Region(name BEAM");
    }

    @Test
    void theJsonReportHasItsFixedNames(@TempDir Path out) throws IOException {
        JsonNode deck =
                SHELL.run("run " + EXAMPLE + " --format json --out " + out).deck();
        assertThat(deck.fieldNames()).toIterable().contains("file", "dialect", "findings", "notChecked", "run");
        assertThat(deck.at("/findings/0").fieldNames())
                .toIterable()
                .contains("rule", "severity", "certainty", "file", "line", "message", "advice", "fixable", "evidence");
        assertThat(deck.get("run").fieldNames())
                .toIterable()
                .contains("status", "loadFactor", "increments", "iterations", "factorizations", "criticalPoints");
    }

    @ParameterizedTest
    @CsvSource({
        "check " + EXAMPLE + ",0",
        "check " + EXAMPLE + " --fail-on warning,1",
        "check " + FREE + ",1",
        "check " + FREE + " --fail-on=never,0",
        "run " + FREE + ",1",
        "--help,0",
        "run --help,0",
        "--version,0",
        "rules,0",
        "explain shear-locking,0",
        "chek x,2",
        "check " + EXAMPLE + " --fromat json,2",
        "check " + EXAMPLE + " --format,2",
        "why 99,2"
    })
    void exitCodes(String line, int code) {
        assertThat(SHELL.run(line).code()).isEqualTo(code);
    }

    @Test
    void aSolveThatStopsExitsWithThree() throws IOException {
        Session.Result result =
                SHELL.run("run " + Decks.write(Files.readString(Path.of(FREE)).replace("TIP, 3, -10", "TIP, 2, -10"))
                        + " --fail-on never --format json");
        assertThat(result.code()).isEqualTo(3);
        assertThat(result.deck().at("/run/status").asText()).isEqualTo("stopped");
    }

    @Test
    void unusableFilesGiveOneLineAndCodeTwo(@TempDir Path folder) throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.inp"));
        Path binary = Files.write(folder.resolve("binary.inp"), new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 0, 0, 0, -1});
        Map.of(
                        "check " + folder.resolve("none.inp"),
                        "no such file",
                        "check " + empty,
                        "is empty",
                        "run " + binary,
                        "is a binary file",
                        "run " + EXAMPLE + " --out " + empty.resolve("out"),
                        "cannot write to")
                .forEach((line, message) -> {
                    Session.Result result = SHELL.run(line);
                    assertThat(result.code()).isEqualTo(2);
                    assertThat(result.out()).isEmpty();
                    assertThat(result.err()).contains(message).hasLineCount(1);
                });
    }

    @Test
    void aFeatureThatTheCoreLacksIsNamedWithItsLine() {
        Session.Result result = SHELL.run(
                "run " + Decks.write(Decks.text(Path.of(EXAMPLE)).replace("*SOLID", "*CREEP\n1e-20, 5, 0\n*SOLID")));
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("job.inp:67: run cannot solve *CREEP");
    }

    @Test
    void resultsNeverOverwriteAnInput() {
        Path deck = Decks.write("*INCLUDE, INPUT=job.dat\n");
        Path included = Decks.write(
                deck.resolveSibling("job.dat"), Decks.text(Path.of(EXAMPLE)).getBytes(StandardCharsets.UTF_8));
        assertThat(SHELL.run("run " + deck + " --out " + deck.getParent()).err())
                .contains("would overwrite the input");
        assertThat(included).hasSameTextualContentAs(Path.of(EXAMPLE));
    }

    @Test
    void textFromADeckCannotSteerTheTerminal() {
        assertThat(SHELL.run("check " + Decks.write("*NODE\n1, \u009b2J\u001b[31m\n"))
                        .out())
                .contains("?2J?[31m")
                .doesNotContain("\u001b");
    }

    @Test
    void theShellKeepsItsDeckAndResult() throws IOException {
        Session.Result result = new Session().script("check " + FREE + "\n# again\ncheck\nwhy 1\nexit\nnonsense\n");
        assertThat(result.code()).isEqualTo(1);
        assertThat(result.out()).contains("given FreeMotion(");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void whyExplainsTheLinearSolver() {
        Path deck = Decks.write(Grid.box("C3D8", new Vec3(1, 1, 1), 10, 10, 10).withSides() + Decks.STEEL
                + Decks.SECTION + "*BOUNDARY\nX0, 1, 3\n" + Decks.step("*DSLOAD\nX1, P, 1\n"));
        Session shell = new Session();
        shell.run("run " + deck + " --probes none --set solver=iterative");
        assertThat(shell.run("why solver").out()).contains("solver iterative (user)", "rejected direct");
        assertThat(shell.run("audit " + deck + " --replay").code()).isZero();
    }
}
