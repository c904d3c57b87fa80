package org.femadvisor.format.inp.cards.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.femadvisor.format.inp.SmallDecks.TWO_CUBES;
import static org.femadvisor.format.inp.SmallDecks.abaqus;
import static org.femadvisor.format.inp.SmallDecks.calculix;
import static org.femadvisor.format.inp.SmallDecks.complaints;
import static org.femadvisor.format.inp.SmallDecks.read;

import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.remarks.Ineffective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintCardsTest {
    private static final String COUPLING = "*COUPLING, CONSTRAINT NAME=C, REF NODE=15, SURFACE=LOWER";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*EQUATION;2;1, 1, 1.|MALFORMED 1 terms",
                "CALCULIX|*EQUATION;1, 1, 1.|MALFORMED 3 fields",
                "CALCULIX|*EQUATION;2;1, 1, 0., 2, 1, 1.|MALFORMED a first coefficient of 0",
                "CALCULIX|*EQUATION;2;1, 1, 1., 2, 11, 1.|UNREAD an *EQUATION that is neither on displacements alone nor on temperatures alone",
                "CALCULIX|*EQUATION;2;N, 1, 1., 11, 1, -1.|FOREIGN node sets in *EQUATION",
                "ABAQUS|*NSET, NSET=TWO;11, 12;*EQUATION;2;N, 1, 1., TWO, 1, -1.|MALFORMED sets of unequal size",
                "CALCULIX|*TIE, NAME=T;LOWER, LOWER|MALFORMED the same surface twice",
                "CALCULIX|*SURFACE, NAME=P, TYPE=NODE;N;*TIE, NAME=T;UPPER, P|UNREAD *TIE to a surface of nodes",
                "CALCULIX|*RIGID BODY, REF NODE=1|MALFORMED no NSET=",
                "CALCULIX|*RIGID BODY, NSET=N, REF NODE=ABOVE|MALFORMED 8 nodes",
                "ABAQUS|*RIGID BODY, ELSET=E, REF NODE=1, ISOTHERMAL=YES;*STEP;*HEAT TRANSFER;*END STEP|UNREAD *RIGID BODY, ISOTHERMAL",
                "CALCULIX|*COUPLING, CONSTRAINT NAME=C, REF NODE=15, SURFACE=LOWER|MALFORMED no kind of coupling",
                "CALCULIX|*KINEMATIC;1, 3|UNREAD *KINEMATIC",
                "ABAQUS|*COUPLING, CONSTRAINT NAME=C, REF NODE=15, SURFACE=LOWER;*DISTRIBUTING;1, 4|UNREAD *DISTRIBUTING with some of the rotations",
                "ABAQUS|*STEP;*STATIC;*END STEP;*TIE, NAME=T;UPPER, LOWER|UNREAD *TIE after the first step"
            })
    void faultyOrUnsupportedInputIsNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, TWO_CUBES, cards)).containsExactly(complaint);
    }

    @Test
    void aKinematicCouplingHoldsTheListedFreedoms() {
        Constraint.Rigid rigid = abaqus(TWO_CUBES + COUPLING + "\n*KINEMATIC\n1, 2\n6\n")
                .constraints(Constraint.Rigid.class)
                .get(0);
        assertThat(rigid.directions()).isEqualTo(0b100011);
        assertThat(rigid.nodes()).containsExactly(4, 5, 6, 7);
    }

    @Test
    void anOrientationOnlyMattersToACouplingOfSomeFreedoms() {
        String oriented = "*ORIENTATION, NAME=O;0, 1, 0, -1, 0, 0;" + COUPLING + ", ORIENTATION=O;";
        assertThat(complaints(Dialect.ABAQUS, TWO_CUBES, oriented + "*KINEMATIC"))
                .isEmpty();
        assertThat(complaints(Dialect.ABAQUS, TWO_CUBES, oriented + "*DISTRIBUTING"))
                .isEmpty();
        assertThat(complaints(Dialect.ABAQUS, TWO_CUBES, oriented + "*KINEMATIC;1"))
                .containsExactly("UNREAD *COUPLING, ORIENTATION");
    }

    @Test
    void aDistributingCouplingScalesItsWeightsToASumOfOne() {
        Model model = calculix(TWO_CUBES
                + "*ELEMENT, TYPE=DCOUP3D, ELSET=E1\n823, 11\n*DISTRIBUTING COUPLING, ELSET=E1\n1, 1.\n2, 3.\n");
        Constraint.Distributing coupling =
                model.constraints(Constraint.Distributing.class).get(0);
        assertThat(coupling.members()).containsExactly(8, 0, 1);
        assertThat(coupling.weights()).containsExactly(0.25, 0.75);
    }

    @Test
    void aRigidBodyHoldsOnlyTheTranslationsOfItsPinnedNodes() {
        Model model = abaqus(TWO_CUBES + "*NODE\n99\n*RIGID BODY, REF NODE=99, TIE NSET=N, PIN NSET=ABOVE\n");
        assertThat(model.constraints(Constraint.Rigid.class))
                .extracting(rigid -> rigid.nodes()[0], Constraint.Rigid::directions)
                .containsExactly(tuple(0, 0b111111), tuple(8, 0b111));
    }

    @Test
    void aRigidBodyWithoutAReferenceNodeGetsOneAtTheOrigin() {
        Model model = calculix(TWO_CUBES + "*RIGID BODY, NSET=ABOVE\n");
        assertThat(model.constraints(Constraint.Rigid.class).get(0).reference()).isEqualTo(16);
        assertThat(model.mesh().position(16)).isEqualTo(Vec3.ZERO);
    }

    @ParameterizedTest
    @CsvSource({"YES, 1", "NO, 1.01"})
    void aTieMovesItsSlaveNodesOntoTheMasterUnlessToldNotTo(String adjust, double height) {
        Model model =
                calculix(TWO_CUBES + "*TIE, NAME=T, POSITION TOLERANCE=0.05, ADJUST=" + adjust + "\nUPPER, LOWER\n");
        assertThat(model.constraints(Constraint.Tie.class).get(0).bonds()).hasSize(4);
        assertThat(model.mesh().position(8).z()).isCloseTo(height, within(1e-12));
    }

    /** CalculiX 2.20 refuses each of the lines that are malformed here. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CALCULIX|*KINEMATIC;7|MALFORMED freedom 7",
                "CALCULIX|*KINEMATIC;3, 1|MALFORMED freedoms 3 to 1",
                "CALCULIX|*DISTRIBUTING;0, 3|MALFORMED freedom 0",
                "CALCULIX|*DISTRIBUTING;1, 7|MALFORMED freedom 7",
                "ABAQUS|*DISTRIBUTING;3, 1|MALFORMED freedoms 3 to 1",
                "ABAQUS|*KINEMATIC;11|UNREAD *KINEMATIC on freedom 11"
            })
    void aFreedomThatCannotBeCoupledIsNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, TWO_CUBES, COUPLING + ";" + cards)).containsExactly(complaint);
    }

    @Test
    void calculixPassesOverADescendingRangeOfADistributingCoupling() {
        Reading reading = read(Dialect.CALCULIX, TWO_CUBES + COUPLING + "\n*DISTRIBUTING\n1, 3\n6, 4\n");
        assertThat(reading.flaws()).isEmpty();
        assertThat(reading.ineffective())
                .extracting(Ineffective::feature)
                .containsExactly("freedoms 6 to 4 under *DISTRIBUTING");
    }

    @Test
    void abaqusTakesALastFreedomOfZeroAsABlank() {
        assertThat(abaqus(TWO_CUBES + COUPLING + "\n*KINEMATIC\n2, 0\n").constraints(Constraint.Rigid.class))
                .extracting(Constraint.Rigid::directions)
                .containsExactly(0b10);
    }
}
