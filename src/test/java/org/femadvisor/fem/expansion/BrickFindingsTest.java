package org.femadvisor.fem.expansion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user of CalculiX is told about its beams and shells. */
class BrickFindingsTest {
    private static DeckReport run(String deck) {
        return Decks.run(Decks.write(deck));
    }

    private static Finding finding(DeckReport report, String rule) {
        assertThat(Decks.raised(report)).contains(rule);
        return report.findings().stream()
                .filter(found -> found.rule().equals(rule))
                .findFirst()
                .orElseThrow();
    }

    private static double ratio(DeckReport report, String rule) {
        return finding(report, rule).evidence().get(0).value();
    }

    /** Saint-Venant's constant of a square is 0.1406 a^4, and a brick has the polar moment, a^4 / 6. */
    @Test
    void aTwistedSquareIsTooStiffAndARoundBarIsNot() {
        String square = ThinDecks.beam("torque", "B32R", 12, "RECT 20 20");
        assertThat(ratio(run(square), "brick-expansion")).isCloseTo(0.1406 * 6, withinPercentage(1));
        assertThat(Decks.raised(run(square.replace("RECT", "CIRC")))).isEmpty();
        assertThat(Decks.raised(run(Decks.ABAQUS + square.replace("B32R", "B32"))))
                .isEmpty();
    }

    @Test
    void aTorsionalModeCountsEvenIfItIsNotTheFirst() {
        assertThat(finding(run(ThinDecks.beam("modes", "B32R", 12, "BOX 30 90 2 2 2 2")), "brick-expansion")
                        .message())
                .contains("frequency of mode");
    }

    @Test
    void shellsThatAPinHasLockedAreNoYardstick() {
        DeckReport report = Decks.run(Decks.write(ThinDecks.shell("plate", "S8R", 4)), "shells=locking");
        assertThat(Decks.raised(report)).isEmpty();
        assertThat(report.verdict().notChecked()).anyMatch(gap -> gap.reason().contains("--set"));
    }

    @Test
    void aBeamThatOnlyBendsIsLeftAlone() {
        assertThat(Decks.raised(run(ThinDecks.beam("tip", "B32R", 8, "RECT 20 40"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"offset, centre of the section", "drill, pair of forces"})
    void aLostMomentIsSeenWithoutSolving(String kind, String advice) {
        String deck = ThinDecks.shell(kind, "S8R", 12);
        assertThat(finding(Decks.check(deck), "brick-expansion").advice()).contains(advice);
        assertThat(ratio(run(deck), "brick-expansion")).isLessThan(0.01);
        assertThat(Decks.raised(Decks.check(Decks.ABAQUS + deck))).isEmpty();
    }

    @Test
    void anOffsetPipeLosesItsLeverToo() {
        String deck = ThinDecks.beam("tip", "B32R", 12, "PIPE 20 2")
                .replace("SECTION=PIPE", "SECTION=PIPE, OFFSET1=0.5")
                .replace("TIP, 3, 10", "TIP, 1, 96\nTIP, 2, 28");
        assertThat(Decks.raised(Decks.check(deck))).containsExactly("brick-expansion");
        assertThat(ratio(run(deck), "brick-expansion")).isLessThan(0.05);
    }

    @Test
    void aSoftCoreCannotShearInOneBrick() {
        String deck = ThinDecks.shell("strip", "S8R", 12)
                .replace(
                        "*SHELL SECTION, ELSET=BODY, MATERIAL=M\n5\n",
                        "*MATERIAL, NAME=FOAM\n*ELASTIC\n10, 0.3\n*SHELL SECTION, ELSET=BODY, COMPOSITE\n1, , M\n20, , FOAM\n1, , M\n");
        assertThat(finding(run(deck), "brick-expansion").advice()).contains("layers");
        assertThat(Decks.raised(run(deck.replace("FOAM\n1,", "M\n1,")))).isEmpty();
    }

    /** A plate of S3 locks, and a post of B32R on its middle only goes along. */
    @Test
    void ofTwoTypesOnlyTheGuiltyOneIsBlamed() {
        DeckReport report = run(withPost(ThinDecks.shell("plate", "S3", 8)));
        assertThat(Decks.raised(report)).containsExactly("shear-locking");
    }

    @Test
    void aPostThatTwistsAShellIsLooseInCalculix() {
        String deck = withPost(ThinDecks.shell("plate", "S8R", 4)).replace("*DLOAD", "*CLOAD\n9002, 6, 10\n*DLOAD");
        assertThat(finding(run(deck), "brick-expansion").message()).contains("arbitrary");
    }

    private static String withPost(String plate) {
        return plate.replace(
                "*BOUNDARY",
                "*NODE\n9001, 500, 500, 50\n9002, 500, 500, 100\n*ELEMENT, TYPE=B32R, ELSET=POST\n9001, "
                        + ThinDecks.tip(plate)
                        + ", 9001, 9002\n*BEAM SECTION, ELSET=POST, MATERIAL=M, SECTION=RECT\n10, 10\n1, 0, 0\n*BOUNDARY");
    }

    @Test
    void aShellThatYieldsInBendingNeedsMorePoints() {
        assertThat(finding(
                                run(ThinDecks.shell("plastic", "S8R", 12).replace("END, 3, 48", "END, 3, 56")),
                                "brick-expansion")
                        .advice())
                .contains("COMPOSITE");
    }

    @Test
    void linearShellsLockInAPlateAndNotInAStrip() {
        DeckReport plate = run(ThinDecks.shell("plate", "S4", 8));
        assertThat(Decks.raised(plate)).containsExactly("shear-locking");
        assertThat(ratio(plate, "shear-locking") * Decks.lastRow(plate).norm())
                .isCloseTo(0.073179, withinPercentage(0.1));
        String strip = ThinDecks.shell("strip", "S4", 16);
        assertThat(Decks.raised(run(strip))).isEmpty();
        assertThat(Decks.raised(Decks.check(strip))).isEmpty();
        assertThat(Decks.raised(Decks.check(ThinDecks.shell("plate", "S4", 8)))).containsExactly("shear-locking");
        assertThat(Decks.raised(Decks.check(strip.replace("END, 3", "TIP, 3")))).containsExactly("shear-locking");
    }

    @Test
    void anExperimentOnBricksThatIsLeftOutDoesNotTaintTheResultsOfRun() {
        DeckReport report = Decks.ADVISOR.run(
                Decks.write(ThinDecks.shell("plate", "S4", 8)),
                Options.DEFAULT,
                new RunOptions(Decks.folder(), true, List.of(), ProbeLevel.NONE, ProgressMonitor.NONE));
        assertThat(Decks.raised(report)).containsExactly("shear-locking");
        assertThat(report.verdict().notChecked())
                .anyMatch(gap -> gap.reason().startsWith("shear-locking was not tested"));
        assertThat(report.run().trust()).noneMatch(trust -> trust.reason().contains("shear-locking"));
    }
}
