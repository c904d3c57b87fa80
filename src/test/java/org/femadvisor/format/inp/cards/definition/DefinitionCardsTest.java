package org.femadvisor.format.inp.cards.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.femadvisor.format.inp.SmallDecks.SOLID;
import static org.femadvisor.format.inp.SmallDecks.calculix;
import static org.femadvisor.format.inp.SmallDecks.complaints;
import static org.femadvisor.format.inp.SmallDecks.read;

import java.util.Objects;
import org.femadvisor.Decks;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Physics;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionCardsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*AMPLITUDE, NAME=A;0., 0., 1.|MALFORMED 3 numbers",
                "CALCULIX|*AMPLITUDE, NAME=A;1., 0., 0., 1.|MALFORMED times that go backwards",
                "CALCULIX|*TIME POINTS, NAME=T, GENERATE;3., 0., 1.|MALFORMED a range of -3.0 steps",
                "CALCULIX|*ORIENTATION, NAME=O;1., 0., 0., 2., 0., 0.|MALFORMED points that span no plane",
                "CALCULIX|*ORIENTATION, NAME=O;1., 0., 0., 0., 1., 0.;4, 30.|MALFORMED axis 4",
                "CALCULIX|*ORIENTATION, NAME=O;FIELD|UNREAD *ORIENTATION by a distribution",
                "CALCULIX|*TRANSFORM, NSET=N, TYPE=S;0, 0, 0, 0, 0, 1|UNREAD *TRANSFORM, TYPE=S"
            })
    void faultyOrUnsupportedInputIsNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, SOLID, cards)).containsExactly(complaint);
    }

    /** The example of CalculiX's manual. */
    @Test
    void timePointsAreGeneratedFromStartEndAndIncrement() {
        Model model = calculix(SOLID + "*TIME POINTS, NAME=T1, GENERATE\n0., 3., 1.\n"
                + Decks.step("*NODE PRINT, NSET=N, TIME POINTS=T1\nU\n"));
        assertThat(model.steps().get(0).printouts().get(0).times()).containsOnly(0, 1, 2, 3);
    }

    @Test
    void aLaterCardOfPhysicalConstantsChangesOnlyThoseThatItGives() {
        Physics physics = calculix(
                        "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=0, STEFAN BOLTZMANN=5.669E-8\n*PHYSICAL CONSTANTS, ABSOLUTE ZERO=-273.15\n")
                .physics();
        assertThat(physics.absoluteZero()).isEqualTo(-273.15);
        assertThat(physics.radiation()).isEqualTo(5.669e-8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CALCULIX|SHIFTX=1., SHIFTY=10.;0., 0., 2., 4.|12",
                "ABAQUS|DEFINITION=EQUALLY SPACED, BEGIN=1., FIXED INTERVAL=2.;3., 5.|4"
            })
    void anAmplitudeMayBeShiftedOrEquallySpaced(Dialect dialect, String definition, double atTimeTwo) {
        Reading reading = read(
                dialect,
                SOLID + "*AMPLITUDE, NAME=A, " + definition.replace(';', '\n')
                        + "\n*STEP\n*STATIC\n1., 2.\n*CLOAD, AMPLITUDE=A\n1, 1, 1.\n*END STEP\n");
        Step step = reading.model().steps().get(0);
        assertThat(step.finalValue(step.loads().get(0))).isEqualTo(atTimeTwo);
    }

    @Test
    void aCylindricalTransformIsRadialTangentialAndAxial() {
        Frame frame = Objects.requireNonNull(calculix(SOLID + "*TRANSFORM, NSET=N, TYPE=C\n0, 0, 0, 0, 0, 1\n")
                .frames()
                .get(3));
        Vec3[] axes = frame.axesAt(new Vec3(0, 1, 0));
        assertThat(axes[0].toArray()).containsExactly(new double[] {0, 1, 0}, within(1e-14));
        assertThat(axes[1].toArray()).containsExactly(new double[] {-1, 0, 0}, within(1e-14));
    }
}
