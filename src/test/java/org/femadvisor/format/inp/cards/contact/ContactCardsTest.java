package org.femadvisor.format.inp.cards.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.femadvisor.format.inp.SmallDecks.TWO_CUBES;
import static org.femadvisor.format.inp.SmallDecks.abaqus;
import static org.femadvisor.format.inp.SmallDecks.calculix;
import static org.femadvisor.format.inp.SmallDecks.complaints;

import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Interaction;
import org.femadvisor.fem.model.Model;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContactCardsTest {
    private static final String INTERACTION = TWO_CUBES + "*SURFACE INTERACTION, NAME=I\n";
    private static final String PAIR = "*CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE\nUPPER, LOWER\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*FRICTION;-0.2|MALFORMED -0.2",
                "ABAQUS|*FRICTION;0.2;0.1|UNREAD *FRICTION that varies",
                "CALCULIX|*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR;0.|MALFORMED constants that give no pressure",
                "CALCULIX|*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=EXPONENTIAL;1e-4, 0.|MALFORMED constants that give no pressure",
                "CALCULIX|*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=TABULAR;0., 0.|MALFORMED constants that give no pressure",
                "CALCULIX|*GAP CONDUCTANCE;1.|UNREAD *GAP CONDUCTANCE",
                "CALCULIX|*NSET, NSET=A;1;*FRICTION;0.2|UNREAD *FRICTION",
                "CALCULIX|*SURFACE, NAME=P, TYPE=NODE;N;*CONTACT PAIR, INTERACTION=I;UPPER, P|MALFORMED a master surface of nodes"
            })
    void faultyOrUnsupportedInputIsNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, INTERACTION, cards)).containsExactly(complaint);
    }

    private static Constraint.Contact contact(Model model) {
        return model.constraints(Constraint.Contact.class).get(0);
    }

    /** The examples of CalculiX's manual. */
    @Test
    void anInteractionTakesAllTheOptionsThatFollowIt() {
        Interaction interaction = contact(calculix(INTERACTION
                        + "*FRICTION\n0.2, 5000.\n*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=EXPONENTIAL\n1.e-4, .1\n"
                        + PAIR))
                .interaction();
        assertThat(interaction.friction()).isEqualTo(0.2);
        assertThat(interaction.stickSlope()).isEqualTo(5000);
        assertThat(interaction.law()).isEqualTo(Interaction.Law.EXPONENTIAL);
        assertThat(interaction.curve().rows()[0]).containsExactly(1e-4, 0.1);
    }

    @Test
    void aTabularLawListsPressureThenOverclosure() {
        Interaction interaction = contact(calculix(
                        INTERACTION + "*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=TABULAR\n0., 0.\n100., 0.5\n" + PAIR))
                .interaction();
        assertThat(interaction.curve().at(0.25)).containsExactly(50);
    }

    /** Abaqus allows an elastic slip of half a percent of the size of the faces. */
    @Test
    void abaqusHasHardContactAndAnElasticSlipByDefault() {
        Interaction interaction = contact(abaqus(INTERACTION + "*SURFACE BEHAVIOR\n*FRICTION\n0.2\n" + PAIR))
                .interaction();
        assertThat(interaction.law()).isEqualTo(Interaction.Law.HARD);
        assertThat(interaction.elasticSlip()).isEqualTo(-0.005);
    }

    @ParameterizedTest
    @CsvSource({"0.02, 1", "0.005, 1.01", "ABOVE, 1"})
    void adjustClosesTheGapsWithinItsReachOrOfItsNodes(String adjust, double height) {
        Mesh mesh = calculix(INTERACTION + "*CONTACT PAIR, INTERACTION=I, ADJUST=" + adjust + "\nUPPER, LOWER\n")
                .mesh();
        assertThat(mesh.position(8).z()).isCloseTo(height, within(1e-12));
        assertThat(mesh.position(12).z()).isEqualTo(2);
    }

    @Test
    void aSlaveSurfaceOfNodesGetsTheFacesThatItCovers() {
        Model model = calculix(
                INTERACTION + "*SURFACE, NAME=P, TYPE=NODE\n11\n12\n13\n14\n*CONTACT PAIR, INTERACTION=I\nP, LOWER\n");
        assertThat(contact(model).slaveFaces()).containsExactly(new Face(1, 0));
    }
}
