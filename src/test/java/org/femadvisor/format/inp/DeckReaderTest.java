package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.femadvisor.Decks;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.solver.ClassicController;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Unread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DeckReaderTest {
    private static final String CLEAN = Decks.text(Path.of("examples/cantilever.inp"));

    private static double[] answer(Path path) {
        Reading reading = Decks.read(path);
        assertThat(reading.damage()).isEmpty();
        List<Solution> solutions = new ArrayList<>();
        Analysis.run(new Elements(reading.model()), new ClassicController(), solutions::add);
        return solutions.get(0).configuration().displacement();
    }

    static Stream<byte[]> savedForms() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        String accented = "** Tr\u00e4ger, 20 \u00b0C\n" + CLEAN;
        return Stream.concat(
                Stream.of(
                                "\uFEFF" + CLEAN,
                                CLEAN.replace("\n", "\r\n"),
                                CLEAN.replace("\n", "\r"),
                                CLEAN.replace(", ", ",\t"),
                                CLEAN.toLowerCase(Locale.ROOT),
                                CLEAN.replace("\n", "\n\n"),
                                CLEAN.replace("\n", ",\n"),
                                CLEAN.strip(),
                                CLEAN.replace("\n", " \n  "),
                                CLEAN.replace("210000", "2.1D5"),
                                CLEAN.replace("210000", "2.1+5"),
                                CLEAN.replace("WALL", "\"the, wall\""),
                                CLEAN.replace("SECTION, ", "SECTION,\n"))
                        .map(text -> text.getBytes(StandardCharsets.UTF_8)),
                Stream.of(
                        ("\uFEFF" + accented).getBytes(StandardCharsets.UTF_16LE),
                        accented.getBytes(StandardCharsets.UTF_16),
                        accented.getBytes(StandardCharsets.UTF_16LE),
                        accented.getBytes(Charset.forName("windows-1252")),
                        packed.toByteArray()));
    }

    @ParameterizedTest(name = "form {index}")
    @MethodSource("savedForms")
    void everyWayOfSavingGivesTheSameAnswer(byte[] bytes) {
        assertThat(answer(Decks.write(Decks.folder().resolve("job.inp"), bytes)))
                .containsExactly(answer(Decks.write(CLEAN)));
    }

    @Test
    void includesNestSpliceAndKeepTheirPlaces() {
        Path main = Decks.write("*NODE\n1, 0\n*INCLUDE, INPUT=\"My Mesh\\a.inp\"\n4, 3\n");
        Decks.write(
                main.resolveSibling("my mesh/a.inp"), "2, 1\n*INCLUDE, INPUT=b.inp\n".getBytes(StandardCharsets.UTF_8));
        Path inner = Decks.write(
                main.resolveSibling("my mesh/b.inp"), "** inner\n3, oops\n".getBytes(StandardCharsets.UTF_8));
        Reading reading = Decks.read(main);
        assertThat(reading.model().mesh().nodeCount()).isEqualTo(4);
        assertThat(reading.damage().orElseThrow().place()).isEqualTo(new Place(inner.toString(), 2));
    }

    @Test
    void instancesAreShiftedThenTurned() {
        Model model = Decks.model(
                "*Part, name=P\n*Node, nset=End\n1, 1, 0, 0\n*End Part\n*Assembly, name=A\n*Instance, name=P-1, part=P\n*End Instance\n*Instance, name=P-2, part=P\n1, 0, 5\n"
                        + "0, 0, 0, 0, 0, 1, 90\n*End Instance\n*Nset, nset=Both, instance=P-1\n1,\n*Nset, nset=Both\nP-2.End\n*End Assembly\n"
                        + Decks.step("*Boundary\nBoth, PINNED\nP-2.1, 4\n"));
        assertThat(model.mesh().position(1).toArray()).containsExactly(new double[] {0, 2, 5}, within(1e-14));
        assertThat(model.steps().get(0).loads(Load.Support.class))
                .extracting(Load.Support::node)
                .containsExactly(0, 0, 0, 1, 1, 1, 1);
    }

    @Test
    void oneReadingShowsAllMistakes() {
        Reading reading = Decks.read(CLEAN.replace("*ELASTIC", "*ELASTC")
                .replace("WALL, 1, 3", "WAL, 1, 3")
                .replace("TIP, 3, -10", "TIP, 3, ten"));
        assertThat(reading.flaws()).extracting(Flaw::expected).containsExactly("*ELASTIC", "WALL", "a number");
    }

    @Test
    void theLargestNodeNumberCostsNothing() {
        assertThat(Decks.model("*NODE, NSET=A\n2147483647, 1\n*NSET, NSET=B, GENERATE\n2147483000, 2147483647\n")
                        .mesh()
                        .nodeCount())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"'*STATIC, RIKS',ABAQUS", "'*STATIC, RIKS, SOLVER=SPOOLES',CALCULIX", "*STATIC,CALCULIX"})
    void signsTellTheDialect(String card, Dialect dialect) {
        assertThat(Decks.read(CLEAN.replace("*STATIC", card)).dialect()).isEqualTo(dialect);
    }

    @Test
    void aParameterThatMattersIsNeverPassedOver() {
        assertThat(Decks.read(CLEAN.replace("*CLOAD", "*CLOAD, FOLLOWER")).unread())
                .extracting(Unread::feature)
                .containsExactly("*CLOAD, FOLLOWER");
    }

    @Test
    void limitsAndCyclesAreRefused() {
        assertThatThrownBy(() -> Decks.read("*INCLUDE, INPUT=job.inp\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("job.inp:1: job.inp includes itself");
        assertThatThrownBy(() -> Decks.read("*NODE\n" + "1,".repeat(600_000)))
                .hasMessageContaining("job.inp:2: the line is longer");
        assertThatThrownBy(() -> Decks.read("*NSET, NSET=A, GENERATE\n1, 2000000000\n"))
                .hasMessageContaining("job.inp:2: the range passes the limit");

        Path folder = Decks.folder();
        IntStream.range(0, 40)
                .forEach(i -> Decks.write(
                        folder.resolve(i + ".inp"),
                        ("*INCLUDE, INPUT=" + (i + 1) + ".inp\n").getBytes(StandardCharsets.UTF_8)));
        assertThatThrownBy(() -> DeckParser.parse(folder.resolve("0.inp"))).hasMessageContaining("limit of 32 levels");
    }
}
