package org.femadvisor.fem.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.Spawned;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Proposal;
import org.femadvisor.advisor.inference.ReferenceData;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.steering.RuleController;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.solver.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LargeModelTest {
    private static final String MAIN = "org.femadvisor.shell.Main";

    /** A cube of side 10 on rollers, pulled by a stress of 100. */
    private static String cube(String type, int count, String supports) {
        return Grid.box(type, new Vec3(10, 10, 10), count, count, count).withSides() + Decks.STEEL + Decks.SECTION
                + "*BOUNDARY\n" + supports + Decks.step("*DSLOAD\nX1, P, -100\n");
    }

    private static String held(String type, int count) {
        return cube(type, count, "X0, 1\nY0, 2\nZ0, 3\n");
    }

    @ParameterizedTest
    @CsvSource({"C3D8, 11", "C3D10, 5"})
    void multigridFindsTheUniformStretch(String type, int count) {
        Decks.Steered run = Decks.steer(held(type, count), "solver=iterative");
        assertThat(run.outcome().factorisations()).isZero();
        assertThat(run.outcome().iterations()).isBetween(2, 80);
        Vec3 exact = new Vec3(1, -Decks.POISSON, -Decks.POISSON).times(1000 / Decks.MODULUS);
        assertThat(Decks.displacement(run.last(), new Vec3(10, 10, 10))
                        .minus(exact)
                        .norm())
                .isLessThan(1e-6 * exact.norm());
    }

    @Test
    void aStalledIterationFallsBackAndNamesTheFreeMotion() {
        List<Fact> facts = new ArrayList<>(new ReferenceData().limits(Map.of()));
        facts.add(Proposal.of("solver", "iterative", 1, "as if the model were large"));
        try (RuleController rules = new RuleController(new RuleBase(null), facts)) {
            Outcome outcome =
                    Analysis.run(new Elements(Decks.model(cube("C3D8", 11, "Y0, 2\nZ0, 3\n"))), rules, solution -> {});
            assertThat(Decks.steer(cube("C3D8", 11, "Y0, 2\nZ0, 3\n"), "solver=iterative")
                            .outcome()
                            .stop()
                            .reason())
                    .contains("stalls");
            assertThat(outcome.factorisations()).isOne();
            assertThat(outcome.stop().reason()).contains("node");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"solver=direct", "solver=iterative"})
    void threadsChangeNoDigit(String pin) throws IOException, InterruptedException {
        Path deck = Decks.write(cube("C3D8", 13, "X0, 1, 3\n"));
        List<String> tables = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            Path folder = Decks.folder();
            assertThat(Spawned.of(
                                    "-XX:ActiveProcessorCount=" + threads,
                                    MAIN,
                                    "run",
                                    deck.toString(),
                                    "--probes",
                                    "none",
                                    "--set",
                                    pin,
                                    "--out",
                                    folder.toString())
                            .code())
                    .isZero();
            tables.add(Decks.text(folder.resolve("journal.jsonl"))
                            .lines()
                            .filter(line -> line.contains("\"equilibrium\""))
                            .findFirst()
                            .orElseThrow()
                    + Decks.text(folder.resolve("job.dat")));
        }
        assertThat(tables.get(0)).isEqualTo(tables.get(1));
    }

    @Test
    void aModelTooLargeIsRefusedWithItsNeed() throws IOException, InterruptedException {
        Spawned run = Spawned.of(
                "-Xmx200m", MAIN, "run", Decks.write(held("C3D8", 28)).toString(), "--set", "solver=direct");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.output()).contains("needs about", "GB", "-Xmx").doesNotContain("\tat ");
    }
}
