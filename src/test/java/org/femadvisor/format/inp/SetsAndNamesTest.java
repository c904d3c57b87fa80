package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.femadvisor.AxialBar.assertTips;
import static org.femadvisor.AxialBar.pull;
import static org.femadvisor.AxialBar.stretch;
import static org.femadvisor.Decks.step;
import static org.femadvisor.format.inp.dialect.Dialect.ABAQUS;
import static org.femadvisor.format.inp.dialect.Dialect.CALCULIX;

import java.util.ArrayList;
import java.util.List;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.Finding;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.solver.ClassicController;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Sets that overlap, and names that a deck uses twice. */
class SetsAndNamesTest {
    private static final String RAMP = "*AMPLITUDE, NAME=A\n0., 0., 1., 1.\n";

    private static List<String> messages(String deck) {
        return Decks.check(deck).findings().stream().map(Finding::message).toList();
    }

    /** The last state of a deck that has flaws, as a user who overrules them gets it. */
    private static Solution solveDespiteWarnings(String deck) {
        List<Solution> states = new ArrayList<>();
        Outcome outcome = Analysis.run(new Elements(Decks.read(deck).model()), new ClassicController(), states::add);
        assertThat(outcome.stop()).isNull();
        return states.get(states.size() - 1);
    }

    @ParameterizedTest
    @EnumSource
    void pressuresOnTwoSetsAddUpWhereTheyOverlap(Dialect dialect) {
        assertTips(
                AxialBar.in(dialect) + "*ELSET, ELSET=PART\n1\n" + step("*DLOAD\nBODY, P4, -4\nPART, P4, -6\n"),
                stretch(10 * AxialBar.AREA));
    }

    @ParameterizedTest
    @EnumSource
    void aLaterPressureReplacesThatOfAnotherSetOnTheSameFace(Dialect dialect) {
        assertTips(
                AxialBar.in(dialect) + "*ELSET, ELSET=PART\n1\n" + step("*DLOAD\nBODY, P4, -4\n")
                        + step("*DLOAD\nPART, P4, -6\n"),
                stretch(4 * AxialBar.AREA),
                stretch(6 * AxialBar.AREA));
    }

    /** A force b per volume lengthens a bar by b L^2 / (2 E). */
    @Test
    void aLaterBodyForceReplacesThatOfAnotherSetInTheSameElement() {
        assertTips(
                AxialBar.in(ABAQUS) + "*ELSET, ELSET=PART\n1\n" + step("*DLOAD\nBODY, BX, 4\n")
                        + step("*DLOAD\nPART, BX, 6\n"),
                4 * 50 / Decks.MODULUS,
                6 * 50 / Decks.MODULUS);
    }

    @ParameterizedTest
    @EnumSource
    void aUnionLoadsASharedElementOnceAndWarnsThatCalculixDoesNot(Dialect dialect) {
        String deck = AxialBar.in(dialect) + "*ELSET, ELSET=PART\n1\n*ELSET, ELSET=UNION\nBODY, PART\n"
                + step("*DLOAD\nUNION, P4, -4\n");
        assertThat(AxialBar.tip(solveDespiteWarnings(deck)))
                .isCloseTo(stretch(4 * AxialBar.AREA), withinPercentage(1e-6));
        assertThat(messages(deck))
                .filteredOn(message -> message.contains("UNION lists the same element more than once"))
                .hasSize(dialect == CALCULIX ? 1 : 0);
    }

    @ParameterizedTest
    @EnumSource
    void aSecondCardOfASetAddsToIt(Dialect dialect) {
        assertTips(
                AxialBar.in(dialect)
                        + AxialBar.GRID.nodeSet("HALVES", p -> p.x() == 1 && p.y() == 0)
                        + AxialBar.GRID.nodeSet("HALVES", p -> p.x() == 1 && p.y() == 1)
                        + step("*CLOAD\nHALVES, 1, 10\n"),
                stretch(40));
    }

    @Test
    void theFirstOfTwoAmplitudesWithOneNameHoldsAndTheUserIsTold() {
        String deck = AxialBar.in(CALCULIX) + RAMP + RAMP.replace("1., 1.", "1., 3.") + step(pull("AMPLITUDE=A", 40));
        assertThat(AxialBar.tip(solveDespiteWarnings(deck))).isCloseTo(stretch(40), withinPercentage(1e-6));
        assertThat(messages(deck)).anyMatch(message -> message.contains("amplitude A is defined a second time"));
    }

    @Test
    void anAmplitudeThatALaterStepDefinesAgainKeepsItsFirstMeaning() {
        String deck = AxialBar.in(CALCULIX)
                + RAMP
                + step(pull("AMPLITUDE=A", 40))
                + step(RAMP.replace("1., 1.", "1., 3.") + pull("AMPLITUDE=A", 20));
        assertThat(AxialBar.tip(solveDespiteWarnings(deck))).isCloseTo(stretch(20), withinPercentage(1e-6));
        assertThat(messages(deck)).anyMatch(message -> message.contains("amplitude A is defined a second time"));
    }

    @Test
    void theFirstOfTwoMaterialsWithOneNameHoldsAndTheUserIsTold() {
        String deck = AxialBar.heading(CALCULIX)
                + AxialBar.of(AxialBar.MATERIAL + "*MATERIAL, NAME=M\n*ELASTIC\n70000, 0\n")
                + step(pull(40));
        assertThat(AxialBar.tip(solveDespiteWarnings(deck))).isCloseTo(stretch(40), withinPercentage(1e-6));
        assertThat(messages(deck)).anyMatch(message -> message.contains("material M is defined a second time"));
    }

    /**
     * A cantilever strip deflects by q L^4 / (8 E I). A pressure on CalculiX's element set acts along the normal, and one
     * on the upper surface acts against it.
     */
    @ParameterizedTest
    @CsvSource({"BODY,1", "TOP,-1"})
    void calculixTakesAnElementSetBeforeASurfaceOfTheSameName(String surface, double sign) {
        Grid strip = Grid.box("S8R", new Vec3(100, 10, 0), 10, 1);
        Solution solution = Decks.solve(AxialBar.heading(CALCULIX) + strip.cards()
                + strip.nodeSet("X0", p -> p.x() == 0) + AxialBar.MATERIAL
                + "*SHELL SECTION, ELSET=BODY, MATERIAL=M\n1.\n*SURFACE, NAME=" + surface + "\nBODY, SPOS\n"
                + "*BOUNDARY\nX0, 1, 6\n" + step("*DLOAD\n" + surface + ", P, 1e-4\n"));
        assertThat(Decks.displacement(solution, new Vec3(100, 5, 0)).z())
                .isCloseTo(sign * 1e-4 * 1e8 * 12 / (8 * Decks.MODULUS), withinPercentage(0.5));
    }

    /** The nodes 1 and 2 follow the nodes 3 and 4, which are moved by 0.3 and 0.4. */
    @ParameterizedTest
    @CsvSource({"'',0.3,0.4", "', UNSORTED',0.4,0.3"})
    void abaqusPairsTheSetsOfAnEquationInTheirOwnOrder(String parameter, double first, double second) {
        Solution solution = Decks.solve(Decks.ABAQUS + "*NODE\n1, 0, 0, 0\n2, 1, 0, 0\n3, 2, 0, 0\n4, 3, 0, 0\n"
                + "*ELEMENT, TYPE=SPRING1, ELSET=SPRINGS\n1, 1\n2, 2\n3, 3\n4, 4\n*SPRING, ELSET=SPRINGS\n1\n10.\n"
                + "*NSET, NSET=FOLLOWERS\n1, 2\n*NSET, NSET=LEADERS" + parameter + "\n4, 3\n"
                + "*EQUATION\n2\nFOLLOWERS, 1, 1., LEADERS, 1, -1.\n"
                + step("*BOUNDARY\n3, 1, 1, 0.3\n4, 1, 1, 0.4\n"));
        assertThat(Decks.displacement(solution, 1).x()).isCloseTo(first, within(1e-12));
        assertThat(Decks.displacement(solution, 2).x()).isCloseTo(second, within(1e-12));
    }
}
