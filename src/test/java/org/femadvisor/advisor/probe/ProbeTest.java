package org.femadvisor.advisor.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;

class ProbeTest {
    private static final String STRESS = "*EL FILE\nS\n";

    private static DeckReport run(String deck) {
        return Decks.run(Decks.write(deck));
    }

    private static double evidence(DeckReport report, String rule, String name) {
        return report.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .flatMap(finding -> finding.evidence().stream())
                .filter(figure -> figure.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** An L of two legs, whose inner corner is rounded with this radius. */
    private static String angle(double radius) {
        Grid grid = new Grid(
                "CPS8",
                new int[] {16, 48},
                p -> {
                    double along = 2 * Math.abs(p.y() - 0.5);
                    double turn = Math.PI / 4 * (1 - Math.min(1, 3 * along));
                    Vec3 inner = radius > 0 && along < 1.0 / 3
                            ? new Vec3(10 + radius - radius * Math.sin(turn), 10 + radius - radius * Math.cos(turn), 0)
                            : new Vec3(
                                    radius > 0 ? 10 + radius + (20 - radius) * (1.5 * along - 0.5) : 10 + 20 * along,
                                    10,
                                    0);
                    Vec3 at = inner.times(1 - p.x()).plus(new Vec3(30 * along, 0, 0).times(p.x()));
                    return p.y() < 0.5 ? new Vec3(at.y(), at.x(), 0) : at;
                },
                true,
                0);
        return grid.withSides() + Decks.STEEL + Decks.SECTION + "*BOUNDARY\nY0, 2\nY1, 1\n"
                + Decks.step("*DSLOAD\nX0, P, 5\n" + STRESS);
    }

    /** Williams's exponent for a right angle is 0.456. */
    @Test
    void aSharpInnerCornerIsSingular() {
        assertThat(evidence(run(angle(0)), "stress-singularity", "exponent")).isCloseTo(0.456, within(0.1));
    }

    @Test
    void aFilletIsNot() {
        assertThat(Decks.raised(run(angle(3)))).isEmpty();
    }

    @Test
    void aCrackIsSingular() {
        Grid grid = Grid.box("CPS8", new Vec3(20, 20, 0), 8, 8);
        String deck = grid.withSides() + grid.nodeSet("LIGAMENT", p -> p.y() == 0 && p.x() >= 0.25) + Decks.STEEL
                + Decks.SECTION + "*BOUNDARY\nX0, 1\nLIGAMENT, 2\n" + Decks.step("*DSLOAD\nY1, P, -50\n" + STRESS);
        assertThat(evidence(run(deck), "stress-singularity", "exponent")).isCloseTo(0.5, within(0.1));
    }

    /** The patch around the peak has other nodes than the model, and fewer. */
    @Test
    void initialVelocitiesDoNotReachTheExperimentOnAPeak() {
        Grid grid = Grid.box("CPS8", new Vec3(20, 20, 0), 24, 24);
        String deck = grid.withSides() + grid.nodeSet("LIGAMENT", p -> p.y() == 0 && p.x() >= 0.25) + Decks.STEEL
                + Decks.SECTION + "*INITIAL CONDITIONS, TYPE=VELOCITY\nY1, 1, 1.\n*BOUNDARY\nX0, 1\nLIGAMENT, 2\n"
                + Decks.step("*DSLOAD\nY1, P, -50\n" + STRESS);
        assertThat(evidence(run(deck), "stress-singularity", "exponent")).isCloseTo(0.5, within(0.1));
    }

    @Test
    void aPointLoadIsSingular() {
        assertThat(evidence(
                        Decks.run(Path.of("knowledge-base/validity/stress-singularity/wrong.inp")),
                        "stress-singularity",
                        "exponent"))
                .isCloseTo(1, within(0.1));
    }

    private static String hole(int count) {
        Grid grid = new Grid(
                "CPS8",
                new int[] {count, count},
                p -> {
                    Vec3 ray = Vec3.axis(0).rotated(new Vec3(0, 0, p.y() * Math.PI / 2));
                    return ray.times(Math.pow(30 / Math.max(ray.x(), ray.y()), p.x()));
                },
                true,
                0);
        return grid.withSides() + grid.surface("TOP", p -> p.x() == 1 && p.y() >= 0.5) + Decks.STEEL + Decks.SECTION
                + "*BOUNDARY\nY0, 2\nY1, 1\n" + Decks.step("*DSLOAD\nTOP, P, -50\n" + STRESS);
    }

    @Test
    void aHoleIsOnlyUnderResolved() {
        assertThat(Decks.raised(run(hole(4)))).containsOnly("coarse-mesh");
        assertThat(Decks.raised(run(hole(20)))).isEmpty();
    }

    private static String cantilever(int count) {
        return Grid.box("C3D8", new Vec3(100, 5, 5), count, 1, 1).withSides()
                + "*MATERIAL, NAME=M\n*ELASTIC\n200000, 0\n" + Decks.SECTION + "*BOUNDARY\nX0, 1, 3\n"
                + Decks.step("*CLOAD\nX1, 3, 1\n");
    }

    /** Without lateral contraction, false shear stores a^2 / (2 h^2) times the energy of bending. */
    @Test
    void lockingIsMeasured() {
        assertThat(evidence(run(cantilever(10)), "shear-locking", "ratio")).isCloseTo(1 / 3.0, withinPercentage(2));
    }

    @Test
    void aSuspicionThatWasNotTestedSaysSo() {
        DeckReport report = Decks.ADVISOR.run(
                Decks.write(cantilever(10)),
                Options.DEFAULT,
                new RunOptions(Decks.folder(), true, List.of(), ProbeLevel.NONE, ProgressMonitor.NONE));
        assertThat(report.findings().get(0).measurement()
                        + report.findings().get(0).reasons())
                .contains("not tested");
    }

    /** The tip moves by 60% of the length in linear beam theory. The limit stops the experiment after the small first step. */
    @Test
    void anExperimentThatStopsShortRulesNothingOut() {
        Path deck = stripLoadedBy(0.001, 1);
        Options oneIncrement = Options.DEFAULT.withSettings(Decks.write("limits:\n  most-increments: 1\n"));

        DeckReport report = Decks.ADVISOR.trial(deck, oneIncrement, RunOptions.DEFAULT);

        assertThat(Decks.raised(report)).contains("large-displacement");
        assertThat(report.run().trust())
                .isNotEmpty()
                .noneMatch(trust -> trust.standing().equals("trusted"));
    }

    /** The first load bends the strip by 1% of its length, and the second by 60%. */
    @Test
    void largeDisplacementsAreBlamedOnTheStepThatHasThem() {
        assertThat(Decks.run(stripLoadedBy(0.017, 1)).findings())
                .filteredOn(finding -> finding.rule().equals("large-displacement"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).startsWith("Step 2 "));
    }

    /** A cantilever with one step for each force on the three nodes of its tip. */
    private static Path stripLoadedBy(double first, double second) {
        return Decks.write(Grid.box("CPS8", new Vec3(100, 1, 0), 10, 1).withSides() + Decks.STEEL + Decks.SECTION
                + "*BOUNDARY\nX0, 1, 2\n" + Decks.step("*CLOAD\nX1, 2, " + first + "\n")
                + Decks.step("*CLOAD\nX1, 2, " + second + "\n"));
    }

    /**
     * The second step adds a tension N, and turns too little to be suspected. With k^2 = N / EI, it leaves the share
     * 3 (kL - tanh kL) / (kL)^3 of the linear deflection, which is 0.36 for kL = 2.1.
     */
    @Test
    void theSolveForOneStepShowsTheStiffeningOfAnother() {
        String strip = Grid.box("CPS8", new Vec3(100, 1, 0), 10, 1).withSides() + Decks.STEEL + Decks.SECTION
                + "*BOUNDARY\nX0, 1, 2\n";
        Path deck = Decks.write(
                strip + Decks.step("*CLOAD\nX1, 2, 0.017\n") + Decks.step("*CLOAD\nX1, 2, 0.002\nX1, 1, 2.45\n"));
        double kl = 100 * Math.sqrt(7.35 / (Decks.MODULUS / 12));

        assertThat(evidence(Decks.run(deck), "large-displacement", "ratio"))
                .isCloseTo(Math.pow(kl, 3) / (3 * (kl - Math.tanh(kl))), within(0.05));
    }
}
