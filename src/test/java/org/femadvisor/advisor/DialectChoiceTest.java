package org.femadvisor.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.femadvisor.AxialBar.pull;
import static org.femadvisor.AxialBar.statics;
import static org.femadvisor.Decks.step;
import static org.femadvisor.format.inp.dialect.Dialect.ABAQUS;
import static org.femadvisor.format.inp.dialect.Dialect.CALCULIX;

import java.util.ArrayList;
import java.util.List;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.EulerColumn;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.solver.ClassicController;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Which dialect a deck is read in, and when the user is told that it is in doubt. */
class DialectChoiceTest {
    private static final String UNSIGNED = AxialBar.of(AxialBar.MATERIAL);

    /** Only Abaqus removes the pull here, so the answer depends on the dialect. */
    private static final String AMBIGUOUS = step("*CLOAD\nX1, 2, 1\n*CLOAD, OP=NEW\nX1, 3, 1\n");

    private static final String NAMED = statics("NAME=Pull", pull(40));

    private static List<Finding> doubts(DeckReport report) {
        assertThat(report.refusal()).isEmpty();
        return report.findings().stream()
                .filter(finding -> finding.rule().equals("uncertain-dialect"))
                .toList();
    }

    /** CalculiX takes the numbers of a circular section as diameters, so I = pi d^4 / 64. Abaqus would take a radius. */
    @Test
    void theNameOfAStepDoesNotChangeTheAnswer() {
        Reading reading = Decks.read("*NODE\n1, 0, 0, 0\n2, 100, 0, 0\n3, 200, 0, 0\n*ELEMENT, TYPE=B32, ELSET=BODY\n"
                + "1, 1, 2, 3\n" + AxialBar.MATERIAL
                + "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=CIRC\n6., 6.\n0., 1., 0.\n*BOUNDARY\n1, 1, 6\n"
                + statics("NAME=Bend", "*CLOAD\n3, 2, 2\n"));
        List<Solution> states = new ArrayList<>();
        Analysis.run(new Elements(reading.model()), new ClassicController(), states::add);
        assertThat(reading.dialect()).isEqualTo(CALCULIX);
        assertThat(Decks.displacement(states.get(0), 3).y())
                .isCloseTo(2 * 8e6 / (3 * Decks.MODULUS * Math.PI * Math.pow(6, 4) / 64), withinPercentage(0.5));
    }

    /** CalculiX prints the load as part of RF, and Abaqus prints only reactions. */
    @Test
    void theNameOfAStepDoesNotChangeThePrintedForces() {
        DeckReport report =
                Decks.run(Decks.write(UNSIGNED + statics("NAME=Pull", pull(40) + "*NODE PRINT, NSET=X1\nRF\n")));
        assertThat(report.dialect()).isEqualTo(CALCULIX);
        assertThat(Decks.lastRow(report).x()).isCloseTo(10, withinPercentage(1e-3));
    }

    @Test
    void aWeakSignIsReportedWhereTheAnswerDependsOnTheDialect() {
        DeckReport report = Decks.check(UNSIGNED + NAMED + AMBIGUOUS);
        assertThat(report.dialect()).isEqualTo(CALCULIX);
        assertThat(doubts(report)).singleElement().satisfies(doubt -> {
            assertThat(doubt.severity()).isEqualTo(Severity.WARNING);
            assertThat(doubt.message()).contains("the supports and loads of its steps");
            assertThat(doubt.advice()).contains("--dialect");
        });
    }

    /** Unlike C3D8, the quadratic brick has one formulation in both solvers. */
    @Test
    void aWeakSignIsNotReportedWhereBothSolversAgree() {
        DeckReport report = Decks.check(EulerColumn.in(CALCULIX).replace(AxialBar.heading(CALCULIX), "")
                + statics("NAME=Bend", EulerColumn.SIDE_LOAD));
        assertThat(report.dialect()).isEqualTo(CALCULIX);
        assertThat(doubts(report)).isEmpty();
    }

    @Test
    void aDeckWithoutAnySignIsCalculixsWithoutDoubt() {
        DeckReport report = Decks.check(UNSIGNED + step(pull(40)) + AMBIGUOUS);
        assertThat(report.dialect()).isEqualTo(CALCULIX);
        assertThat(doubts(report)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theWritersCommentSettlesTheDialect(Dialect dialect) {
        DeckReport report = Decks.check(AxialBar.in(dialect) + NAMED + AMBIGUOUS);
        assertThat(report.dialect()).isEqualTo(dialect);
        assertThat(doubts(report)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theUsersChoiceSettlesTheDialect(Dialect dialect) {
        DeckReport report = Decks.ADVISOR.check(
                Decks.write(UNSIGNED + NAMED + AMBIGUOUS), new Options(dialect, null, FailOn.ERROR, false));
        assertThat(report.dialect()).isEqualTo(dialect);
        assertThat(doubts(report)).isEmpty();
    }

    @Test
    void aCardThatOnlyAbaqusRunsSettlesTheDialect() {
        DeckReport report = Decks.check(UNSIGNED + "*BOUNDARY\nX0, ENCASTRE\n" + NAMED + AMBIGUOUS);
        assertThat(report.dialect()).isEqualTo(ABAQUS);
        assertThat(doubts(report)).isEmpty();
    }

    @Test
    void aCardOutweighsTheWritersCommentAndTheUserIsTold() {
        DeckReport report = Decks.check(AxialBar.in(CALCULIX) + "*BOUNDARY\nX0, ENCASTRE\n" + NAMED);
        assertThat(report.dialect()).isEqualTo(ABAQUS);
        assertThat(doubts(report))
                .singleElement()
                .extracting(doubt -> doubt.place().line())
                .isEqualTo(1);
    }

    /** CalculiX passes over ELSET on *NSET, so its set would be empty and the load would be lost. */
    @Test
    void aParameterThatAloneDecidesTheDialectIsReported() {
        DeckReport report = Decks.check(EulerColumn.in(CALCULIX).replace(AxialBar.heading(CALCULIX), "")
                + "*NSET, NSET=LOADED, ELSET=BODY\n" + step("*CLOAD\nLOADED, 2, 0.01\n"));
        assertThat(report.dialect()).isEqualTo(Dialect.ABAQUS);
        assertThat(doubts(report))
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.message()).contains("*NSET, ELSET"));
    }
}
