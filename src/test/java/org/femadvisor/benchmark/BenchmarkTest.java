package org.femadvisor.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.format.output.OutputFolder;
import org.femadvisor.format.output.ScratchFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class BenchmarkTest {
    /** A unit cube under a tension of 200, whose corner moves by 0.001 along it and by -0.0003 across. */
    private static final String CUBE = new Lattice(Shape.HEX8, 1, 1, 1).cards("C3D8", point -> point)
            + "*NSET, NSET=TIP\n8\n" + Decks.STEEL + Decks.SECTION + "*BOUNDARY\n1, 1, 3\n2, 2, 3\n3, 3\n4, 3\n"
            + Decks.step("*DLOAD\n1, P2, -200\n*NODE PRINT, NSET=TIP\nU\n");

    /** The script in CalculiX's place prints a quarter too much, so ours is a fifth less. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    @DisabledIfEnvironmentVariable(named = "FEM_ADVISOR_CCX", matches = ".+")
    void aRowComparesTheAnswersOfBothSolvers() {
        String script = """
        #!/bin/sh
        echo ' displacements (vx,vy,vz) for set TIP and time 1' > "$1.dat"
        echo ' 8 -3.75E-04 -3.75E-04 1.25E-03' >> "$1.dat"
        """;
        Path program = Decks.write(Decks.folder().resolve("stand-in"), script.getBytes(StandardCharsets.UTF_8));
        assertThat(program.toFile().setExecutable(true)).isTrue();
        System.setProperty("femadvisor.ccx", program.toString());
        try {
            Benchmark.Row row = Benchmark.run(
                    new BenchmarkModel("cube", BenchmarkModel.Task.COMPARE, folder -> CUBE), Decks.folder());
            assertThat(row.text()).startsWith("| cube | 17 | ").endsWith(" | 20.00% |\n");
            assertThat(row.text().split("\\|", -1))
                    .hasSameSizeAs(
                            Benchmark.HEADER.lines().findFirst().orElseThrow().split("\\|", -1));
            assertThat(row.agrees()).isFalse();
        } finally {
            System.clearProperty("femadvisor.ccx");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramThatFailsIsQuoted() throws IOException {
        try (OutputFolder folder = OutputFolder.open(Decks.folder(), "test", List.of());
                ScratchFolder scratch = folder.scratch()) {
            assertThatThrownBy(() -> ProcessCost.run(
                            List.of("sh", "-c", "echo no licence; exit 3"), scratch.path(), scratch, "log", ""))
                    .hasMessage("sh ended with code 3. It said: no licence");
        }
    }

    /** A pressure of 1 on the top of a cube of side 3. */
    @Test
    void theCubeIsHeldAndLoadedOnItsTop() {
        DeckReport report = Decks.check(Models.cube(3));
        assertThat(report.findings())
                .noneMatch(finding -> finding.severity() == Severity.ERROR)
                .anyMatch(finding -> finding.message().contains("the force (0, 0, -9)"));
    }

    /** A grid of m by n eight-node cells has (2m + 1)(2n + 1) - mn nodes. */
    @Test
    void theShellAndTheBeamAreReadWithoutAFlaw() throws IOException {
        try (OutputFolder folder = OutputFolder.open(Decks.folder(), "test", List.of());
                ScratchFolder scratch = folder.scratch()) {
            assertThat(Decks.model(Models.named(List.of("shell"))
                                    .get(0)
                                    .generator()
                                    .deck(scratch))
                            .mesh()
                            .nodeCount())
                    .isEqualTo(121 * 93 - 60 * 46);
            assertThat(Decks.model(Models.named(List.of("plastic"))
                                    .get(0)
                                    .generator()
                                    .deck(scratch))
                            .mesh()
                            .elementCount())
                    .isEqualTo(24 * 4 * 6);
        }
    }

    @Test
    void theLargeModelsRunOnlyWhenNamed() {
        assertThat(Models.named(List.of()))
                .map(BenchmarkModel::name)
                .containsExactly("bricks", "tetrahedra", "plastic", "shell");
        assertThatThrownBy(() -> Models.named(List.of("bricks", "billion"))).hasMessageContaining("million");
    }
}
