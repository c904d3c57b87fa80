package org.femadvisor.format.inp.cards.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.femadvisor.format.inp.SmallDecks.SOLID;
import static org.femadvisor.format.inp.SmallDecks.complaints;
import static org.femadvisor.format.inp.SmallDecks.read;

import java.util.List;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepCardsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*STEP;*STATIC|MALFORMED no end",
                "CALCULIX|*END STEP|MISPLACED outside any step",
                "CALCULIX|*STATIC|MISPLACED outside any step",
                "CALCULIX|*STEP;*STATIC;*FREQUENCY;3;*END STEP|MISPLACED as a second procedure in its step",
                "CALCULIX|*STEP;*DYNAMIC, ALPHA=0.1;0.1, 1.;*END STEP|MALFORMED ALPHA=0.1",
                "CALCULIX|*STEP;*MODAL DYNAMIC;0.1, 1.;*END STEP|UNREAD *MODAL DYNAMIC",
                "CALCULIX|*STEP;*HEAT TRANSFER, FREQUENCY;3;*END STEP|UNREAD *HEAT TRANSFER, FREQUENCY",
                "ABAQUS|*STEP;*STATIC, STABILIZE;*END STEP|UNREAD *STATIC, STABILIZE",
                "ABAQUS|*STEP;*STATIC, RIKS;0.1, 1., , , , 7, 0, 1.;*END STEP|MALFORMED freedom 0",
                "ABAQUS|*STEP;*STATIC, RIKS;0.1, 1., , , , 7, 7, 1.;*END STEP|UNREAD *STATIC, RIKS with an end on freedom 7",
                "CALCULIX|*STEP;*STATIC, RIKS;0.1, 1., , , , 7, 7, 1.;*END STEP|FOREIGN *STATIC, RIKS",
                "ABAQUS|*STEP;*BUCKLE;3, 10.;*END STEP|UNREAD *BUCKLE with the value 10. in field 2"
            })
    void faultyOrUnsupportedInputIsNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, SOLID, cards)).containsExactly(complaint);
    }

    private static Step step(Dialect dialect, String procedure) {
        return read(dialect, SOLID + "*STEP\n" + procedure.replace(';', '\n') + "\n*END STEP\n")
                .model()
                .steps()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*STATIC|STATIC|true",
                "*DYNAMIC;0.1, 1.|DYNAMIC|false",
                "*HEAT TRANSFER|TRANSIENT_HEAT|false",
                "*HEAT TRANSFER, STEADY STATE|STEADY_HEAT|true",
                "*COUPLED TEMPERATURE-DISPLACEMENT|TRANSIENT_COUPLED|false",
                "*UNCOUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE|STEADY_COUPLED|true"
            })
    void loadsAreRampedUnlessTimeIsReal(String card, Procedure.Kind kind, boolean ramped) {
        Step step = step(Dialect.CALCULIX, card);
        assertThat(step.procedure().kind()).isEqualTo(kind);
        assertThat(step.timing().ramped()).isEqualTo(ramped);
    }

    @Test
    void theDataLineGivesTheFirstIncrementThePeriodAndTheBounds() {
        Timing timing =
                step(Dialect.CALCULIX, "*STATIC, DIRECT;0.1, 2., 0.01, 0.5").timing();
        assertThat(List.of(timing.initial(), timing.period(), timing.minimum(), timing.maximum()))
                .containsExactly(0.1, 2.0, 0.01, 0.5);
        assertThat(timing.fixed()).isTrue();
        assertThat(timing.mostIncrements()).isEqualTo(100);
    }

    @Test
    void theSubspaceSolverGivesTheHighestFrequencySecond() {
        assertThat(step(Dialect.ABAQUS, "*FREQUENCY, EIGENSOLVER=SUBSPACE;5, 100.")
                        .procedure()
                        .modes())
                .isEqualTo(new Procedure.ModeRange(5, 0, 100, false));
        assertThat(step(Dialect.ABAQUS, "*FREQUENCY, EIGENSOLVER=LANCZOS;5, 100., 200.")
                        .procedure()
                        .modes())
                .isEqualTo(new Procedure.ModeRange(5, 100, 200, false));
    }

    @Test
    void aRiksStepEndsAtALoadFactorOrADisplacement() {
        assertThat(step(Dialect.ABAQUS, "*STATIC, RIKS;0.1, 1., , , 2., 7, 3, -0.5")
                        .procedure()
                        .pathEnd())
                .isEqualTo(new Procedure.PathEnd(2, Model.freedom(6, 2), -0.5));
    }
}
