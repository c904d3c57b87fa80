package org.femadvisor.advisor.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.RepairReport;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixTest {
    private static RepairReport fix(Path deck, boolean guess) {
        return Decks.ADVISOR.fix(deck, Options.DEFAULT, RunOptions.DEFAULT, null, guess);
    }

    private static Path copy(String article) {
        return Decks.write(Decks.text(Path.of("knowledge-base", article, "wrong.inp")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "elements/shear-locking",
                "elements/hourglassing",
                "elements/stiff-simplex",
                "elements/volumetric-locking",
                "mesh/inverted-element",
                "mesh/midside-order",
                "mesh/duplicate-element",
                "input/field-too-long",
                "loads/increment-limit",
                "validity/large-displacement"
            })
    void theCopyIsFreeOfTheFaultAndTheOriginalIsKept(String article) {
        Path deck = copy(article);
        String before = Decks.text(deck);
        RepairReport report = fix(deck, false);
        assertThat(report.applied()).isNotEmpty();
        assertThat(Decks.raised(Decks.run(report.output())))
                .doesNotContain(article.substring(article.indexOf('/') + 1));
        assertThat(Decks.text(deck)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"supports/unmerged-nodes", "input/decimal-comma", "input/undefined-reference"})
    void aGuessNeedsItsFlag(String article) {
        assertThat(fix(copy(article), false).output()).isNull();
        assertThat(Decks.raised(Decks.ADVISOR.check(fix(copy(article), true).output(), Options.DEFAULT)))
                .isEmpty();
    }

    @Test
    void oneLineChangesAndCommentsAndLineEndsStay() {
        String deck = ("** My note\n" + Decks.text(Path.of("knowledge-base/elements/shear-locking/wrong.inp")))
                .replace("\n", "\r\n");
        assertThat(Decks.text(fix(Decks.write(deck), false).output())).isEqualTo(deck.replace("C3D8", "C3D8I"));
    }

    private static final Grid TETS = Grid.box("C3D4", new Vec3(100, 10, 10), 10, 1, 1);
    /** Timoshenko's beam under 40 N. */
    private static final double DEFLECTION = 40 * 1e6 / (3 * Decks.MODULUS * 1e4 / 12) * (1 + 0.78 / 100);

    @Test
    void raisingTheOrderInAnIncludedFileKeepsTheLoad() {
        Path deck = Decks.write("*INCLUDE, INPUT=mesh.inp\n" + Decks.STEEL + Decks.SECTION + "*BOUNDARY\nX0, 1, 3\n"
                + Decks.step("*CLOAD\nX1, 3, 10\n*NODE PRINT, NSET=X1\nU\n"));
        Path mesh =
                Decks.write(deck.resolveSibling("mesh.inp"), TETS.withSides().getBytes(StandardCharsets.UTF_8));
        assertThat(Decks.lastRow(Decks.run(fix(deck, false).output())).z()).isCloseTo(DEFLECTION, withinPercentage(3));
        assertThat(Decks.text(mesh)).isEqualTo(TETS.withSides());
    }

    @Test
    void raisingTheOrderWorksInAMovedPart() {
        Path deck = Decks.write(Decks.ABAQUS + "*PART, NAME=P\n" + TETS.withSides() + Decks.SECTION
                + "*END PART\n*ASSEMBLY, NAME=A\n*INSTANCE, NAME=I, PART=P\n5, 6, 7\n*END INSTANCE\n*END ASSEMBLY\n"
                + Decks.STEEL + "*BOUNDARY\nI.X0, 1, 3\n"
                + Decks.step("*CLOAD\nI.X1, 3, 10\n*NODE PRINT, NSET=I.X1\nU\n"));
        assertThat(Decks.lastRow(Decks.run(fix(deck, false).output())).z()).isCloseTo(DEFLECTION, withinPercentage(3));
    }

    @Test
    void theOriginalIsRefusedAsTheOutput() {
        Path deck = copy("elements/shear-locking");
        assertThat(Decks.ADVISOR
                        .fix(deck, Options.DEFAULT, RunOptions.DEFAULT, deck, false)
                        .result()
                        .refusal())
                .isNotEmpty();
        assertThat(Decks.text(deck)).doesNotContain("C3D8I");
    }

    private static String refusalBeforeAnySolve(Path deck, Path output) {
        List<String> progress = new ArrayList<>();
        RunOptions run = RunOptions.DEFAULT.withMonitor(new ProgressMonitor(progress::add, () -> false));
        String refusal = Decks.ADVISOR
                .fix(deck, Options.DEFAULT, run, output, false)
                .result()
                .refusal();
        assertThat(progress).isEmpty();
        return refusal;
    }

    @Test
    void aFolderThatCannotBeMadeIsRefusedBeforeTheWork() {
        Path deck = copy("elements/shear-locking");
        assertThat(refusalBeforeAnySolve(deck, deck.resolve("below/copy.inp")))
                .contains("a file is in the way", "--out");
    }

    @Test
    void anEditedCopyOfAnIncludeOnlyStopsAFixThatWouldReplaceIt() throws IOException {
        Path deck = Decks.write("*INCLUDE, INPUT=mesh.inp\n");
        Files.copy(copy("elements/shear-locking"), deck.resolveSibling("mesh.inp"));
        fix(deck, false);
        Path edited = Files.writeString(deck.resolveSibling("job.fixed.mesh.inp"), "** mine\n");
        assertThat(fix(deck, false).result().refusal()).contains("job.fixed.mesh.inp has been changed");

        Files.writeString(deck, Decks.text(deck.resolveSibling("mesh.inp")));
        assertThat(fix(deck, false).output()).isNotNull();
        assertThat(edited).hasContent("** mine");
    }
}
