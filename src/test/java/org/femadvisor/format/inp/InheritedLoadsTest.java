package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.femadvisor.AxialBar.assertTipTemperatures;
import static org.femadvisor.AxialBar.assertTips;
import static org.femadvisor.AxialBar.pull;
import static org.femadvisor.AxialBar.statics;
import static org.femadvisor.AxialBar.stretch;
import static org.femadvisor.Decks.step;
import static org.femadvisor.format.inp.dialect.Dialect.ABAQUS;
import static org.femadvisor.format.inp.dialect.Dialect.CALCULIX;

import java.util.List;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Which loads, supports and temperatures a step takes over. The expected values are those of a bar under these loads. */
class InheritedLoadsTest {
    private static final String HALF = "*AMPLITUDE, NAME=HALF\n0., 0., 1., 0.5\n";
    private static final String TOTAL = "*AMPLITUDE, NAME=TOTAL, TIME=TOTAL TIME\n0., 0., 4., 4.\n";
    private static final String MOVED = "*BOUNDARY\nX1, 1, 1, 0.002\n";
    private static final String HEATED = "*TEMPERATURE\nALL, 70\n";
    private static final String COLD_ROOT = "*BOUNDARY\nX0, 11, 11, 20\n";
    private static final String FILM = "BODY, F4, 120, 5\n";

    /** Of the bar when it is 50 degrees warmer. */
    private static final double GROWTH = 5e-3;

    /** A card that pulls at the free end by a pressure. */
    private static String suction(double force) {
        return "*DLOAD\nBODY, P4, " + -force / AxialBar.AREA + "\n";
    }

    @ParameterizedTest
    @EnumSource
    void aLoadStaysUntilALaterStepReplacesOrRemovesIt(Dialect dialect) {
        assertTips(
                AxialBar.in(dialect) + step(pull(40)) + step(suction(8)) + step(pull(12)) + step("*CLOAD, OP=NEW\n"),
                stretch(40),
                stretch(48),
                stretch(20),
                stretch(8));
    }

    @ParameterizedTest
    @EnumSource
    void loadsRepeatedWithinAStepAddUp(Dialect dialect) {
        assertTips(
                AxialBar.in(dialect) + step(pull(40) + pull(12)) + step(pull(4) + pull(8)) + step(""),
                stretch(52),
                stretch(12),
                stretch(12));
    }

    @ParameterizedTest
    @EnumSource
    void aDisplacementRepeatedWithinAStepReplacesTheFirst(Dialect dialect) {
        assertTips(AxialBar.in(dialect) + step(MOVED + "*BOUNDARY\nX1, 1, 1, 0.003\n"), 0.003);
    }

    @ParameterizedTest
    @EnumSource
    void opNewOnEveryCardKeepsAllLoadsOfItsOwnStep(Dialect dialect) {
        assertTips(
                AxialBar.in(dialect) + step(pull(40)) + step(pull("OP=NEW", 4) + pull("OP=NEW", 8)),
                stretch(40),
                stretch(12));
    }

    @Test
    void calculixTakesOpNewOnlyFromTheFirstLoadCard() {
        String steps = step(pull(40)) + step("*CLOAD\nX1, 2, 1\n*CLOAD, OP=NEW\nX1, 3, 1\n");
        assertTips(AxialBar.in(CALCULIX) + steps, stretch(40), stretch(40));
        assertTips(AxialBar.in(ABAQUS) + steps, stretch(40), 0);
    }

    @Test
    void calculixTakesOpNewOnlyFromTheFirstSupportCard() {
        String steps = step(MOVED) + step("*BOUNDARY\nX0, 1, 1\n*BOUNDARY, OP=NEW\n" + AxialBar.SUPPORTS + pull(12));
        assertTips(AxialBar.in(CALCULIX) + steps, 0.002, 0.002);
        assertTips(AxialBar.in(ABAQUS) + steps, 0.002, stretch(12));
    }

    @ParameterizedTest
    @EnumSource
    void aLoadKeepsTheValueThatItsAmplitudeOverStepTimeHasReached(Dialect dialect) {
        assertTips(
                AxialBar.in(dialect) + HALF + step(pull("AMPLITUDE=HALF", 40)) + step("0.2, 0.2\n"),
                stretch(20),
                stretch(20));
    }

    @ParameterizedTest
    @EnumSource
    void anAmplitudeOverTotalTimeGoesOnInLaterSteps(Dialect dialect) {
        assertTips(
                AxialBar.in(dialect) + TOTAL + step(pull("AMPLITUDE=TOTAL", 40)) + step("0.5, 0.5\n"),
                stretch(40),
                stretch(60));
    }

    /** The conductance of the bar is 10, and that of the film is 10 times its amplitude. */
    @ParameterizedTest
    @EnumSource
    void aFilmKeepsTheCoefficientThatItsAmplitudeHasReached(Dialect dialect) {
        double tip = (10 * 20 + 5 * 120) / 15.0;
        assertTipTemperatures(
                AxialBar.in(dialect)
                        + HALF
                        + AxialBar.conduction(COLD_ROOT + "*FILM, FILM AMPLITUDE=HALF\n" + FILM)
                        + AxialBar.stepWith("", "*HEAT TRANSFER, STEADY STATE\n0.2, 0.2\n"),
                tip,
                tip);
    }

    @ParameterizedTest
    @EnumSource
    void aLaterFilmReplacesTheEarlierOneAndOpNewRemovesIt(Dialect dialect) {
        assertTipTemperatures(
                AxialBar.in(dialect)
                        + AxialBar.conduction(COLD_ROOT + "*FILM\n" + FILM)
                        + AxialBar.conduction("*FILM\nBODY, F4, 220, 15\n")
                        + AxialBar.conduction("*FILM, OP=NEW\n"),
                (10 * 20 + 10 * 120) / 20.0,
                (10 * 20 + 30 * 220) / 40.0,
                20);
    }

    @Test
    void inCalculixOpNewOnForcesAlsoRemovesNodalHeat() {
        String steps = AxialBar.conduction(COLD_ROOT + "*CFLUX\nX1, 11, 100\n")
                + step(pull("OP=NEW", 4))
                + AxialBar.conduction("");
        assertTipTemperatures(AxialBar.in(CALCULIX) + steps, 60, 60, 20);
        assertTipTemperatures(AxialBar.in(ABAQUS) + steps, 60, 60, 60);
    }

    @ParameterizedTest
    @EnumSource
    void aTemperatureStaysUntilOpNewRestoresTheInitialOne(Dialect dialect) {
        assertTips(
                AxialBar.in(dialect) + step(HEATED) + step(pull(40)) + step("*TEMPERATURE, OP=NEW\n"),
                GROWTH,
                GROWTH + stretch(40),
                stretch(40));
    }

    /** Conduction leaves 20 degrees at the root and 60 at the tip, which is a mean rise of 20. */
    @Test
    void conductedTemperaturesReplaceThosePrescribedBefore() {
        List<Solution> ends = AxialBar.stepEnds(AxialBar.in(CALCULIX)
                + step(HEATED)
                + AxialBar.conduction(COLD_ROOT + "*DFLUX\nBODY, S4, 200\n")
                + step(""));
        assertThat(AxialBar.tip(ends.get(2))).isCloseTo(20e-4, withinPercentage(0.1));
    }

    /** A bar that spins about an axis at the distance d behind its root lengthens by rho w^2 (L^3 / 3 + d L^2 / 2) / E. */
    @Test
    void inAbaqusASpinAboutANewAxisReplacesTheEarlierOne() {
        double factor = AxialBar.DENSITY * 1e8 / Decks.MODULUS;
        assertTips(
                AxialBar.in(ABAQUS)
                        + step("*DLOAD\nBODY, CENTRIF, 1e8, 0, 0, 0, 0, 0, 1\n")
                        + step("*DLOAD\nBODY, CENTRIF, 1e8, -6, 0, 0, 0, 1, 0\n"),
                factor * 1000 / 3,
                factor * (1000.0 / 3 + 6 * 100 / 2.0));
    }

    /** Its own weight lengthens a bar by rho g L^2 / (2 E). */
    @Test
    void calculixAddsGravityInANewDirectionToTheEarlierOne() {
        String steps = step("*DLOAD\nBODY, GRAV, 1e9, 1, 0, 0\n") + step("*DLOAD\nBODY, GRAV, 1e9, 0, 1, 0\n");
        double sag = AxialBar.DENSITY * 1e9 * 100 / (2 * Decks.MODULUS);
        assertTips(AxialBar.in(CALCULIX) + steps, sag, sag);
        assertTips(AxialBar.in(ABAQUS) + steps, sag, 0);
    }

    @Test
    void inCalculixASupportOfAFrequencyStepStays() {
        String steps = AxialBar.stepWith("", AxialBar.FREQUENCY + "*BOUNDARY\nX1, 1, 1\n") + step(pull(40));
        // The tip is free across the axis, so that the held bar still has a mode.
        assertTips(AxialBar.in(CALCULIX).replace("ALL, 2, 3", "X0, 2, 3") + steps, 0);
        assertTips(AxialBar.in(ABAQUS).replace("ALL, 2, 3", "X0, 2, 3") + steps, stretch(40));
    }

    @Test
    void inCalculixAFrequencyStepSetsPrescribedDisplacementsToZero() {
        String steps = step(MOVED) + AxialBar.stepWith("", AxialBar.FREQUENCY) + step("");
        assertTips(AxialBar.in(CALCULIX).replace("ALL, 2, 3", "X0, 2, 3") + steps, 0.002, 0);
        assertTips(AxialBar.in(ABAQUS).replace("ALL, 2, 3", "X0, 2, 3") + steps, 0.002, 0.002);
    }

    @Test
    void inCalculixAPerturbationStepEndsNodalForcesAndKeepsPressures() {
        String steps = step(pull(40) + suction(8)) + AxialBar.stepWith("PERTURBATION", AxialBar.FREQUENCY) + step("");
        assertTips(AxialBar.in(CALCULIX) + steps, stretch(48), stretch(8));
        assertTips(AxialBar.in(ABAQUS) + steps, stretch(48), stretch(48));
    }

    @Test
    void inCalculixABucklingLoadReplacesTheEarlierLoadsAndStays() {
        String steps = step(suction(8)) + AxialBar.stepWith("", "*BUCKLE\n1\n" + pull(-4000)) + step("");
        assertTips(AxialBar.in(CALCULIX).replace("ALL, 2, 3", "X0, 2, 3") + steps, stretch(8), stretch(-4000));
        assertTips(AxialBar.in(ABAQUS).replace("ALL, 2, 3", "X0, 2, 3") + steps, stretch(8), stretch(8));
    }

    @Test
    void inAbaqusAPerturbationStepGivesOnlyItsOwnChangeAndLeavesNoTrace() {
        assertTips(
                AxialBar.in(ABAQUS) + step(pull(40) + HEATED) + statics("PERTURBATION", pull(12)) + step(""),
                GROWTH + stretch(40),
                stretch(12),
                GROWTH + stretch(40));
    }

    @Test
    void inAbaqusAPerturbationStepDoesNotRepeatAPrescribedDisplacement() {
        assertTips(AxialBar.in(ABAQUS) + step(MOVED) + statics("PERTURBATION", pull(12)), 0.002, 0);
    }

    @Test
    void inAbaqusTheTemperatureOfAPerturbationStepIsAChange() {
        assertTips(
                AxialBar.in(ABAQUS) + step(HEATED) + statics("PERTURBATION", "*TEMPERATURE\nALL, 10\n"), GROWTH, 1e-3);
    }

    /** A free bar keeps its initial velocity of 100 for the time 1e-5, unless a static step has stopped it. */
    @ParameterizedTest
    @EnumSource
    void aStaticStepTakesAwayTheInitialVelocities(Dialect dialect) {
        String moving = AxialBar.in(dialect) + "*INITIAL CONDITIONS, TYPE=VELOCITY\nALL, 1, 100\n";
        String flight = AxialBar.stepWith("", "*DYNAMIC, DIRECT\n1e-6, 1e-5\n*BOUNDARY, OP=NEW\nALL, 2, 3\n");
        assertTips(moving + flight, 1e-3);
        assertTips(moving + statics("NLGEOM", "") + flight, 0, 0);
        assertTips(moving + statics("", "") + flight, 0, 0);
    }

    @Test
    void inAbaqusAnExplicitStepHoldsANodeWhoseDisplacementWouldJump() {
        assertTips(AxialBar.in(ABAQUS) + AxialBar.stepWith("", "*DYNAMIC, EXPLICIT\n, 1e-5\n" + MOVED), 0);
    }

    /** Heat brings the bar from 20 to 120 degrees, which lengthens it by 0.01. Half of that has come at half of the static step. */
    @Test
    void aStaticStepRampsTheTemperaturesThatAHeatStepHasFound() {
        String deck = AxialBar.in(CALCULIX) + "*TIME POINTS, NAME=HALF\n0.5\n"
                + AxialBar.conduction("*BOUNDARY\nALL, 11, 11, 120\n")
                + statics("NLGEOM", "*NODE PRINT, NSET=X1, TIME POINTS=HALF\nU\n");
        assertThat(Decks.solveAll(deck))
                .filteredOn(solution -> solution.step().number() == 2 && solution.time() == 0.5)
                .singleElement()
                .satisfies(solution -> assertThat(AxialBar.tip(solution)).isCloseTo(0.005, withinPercentage(0.1)));
    }
}
