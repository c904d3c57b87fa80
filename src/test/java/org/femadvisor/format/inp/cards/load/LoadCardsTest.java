package org.femadvisor.format.inp.cards.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.femadvisor.format.inp.SmallDecks.SOLID;
import static org.femadvisor.format.inp.SmallDecks.abaqus;
import static org.femadvisor.format.inp.SmallDecks.calculix;
import static org.femadvisor.format.inp.SmallDecks.complaints;

import java.util.List;
import java.util.Map;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.inp.SmallDecks;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.dialect.Vocabulary;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Recognition;
import org.femadvisor.format.inp.remarks.Remarks;
import org.femadvisor.format.inp.remarks.Unread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadCardsTest {
    private static final String IN_STEP =
            SOLID + "*SURFACE, NAME=TOP\nE, S2\n*SURFACE, NAME=POINTS, TYPE=NODE\nN\n*STEP\n*STATIC\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*BOUNDARY;N, 3, 1|MALFORMED freedoms 3 to 1",
                "ABAQUS|*BOUNDARY;N, 8|UNREAD *BOUNDARY on freedom 8",
                "ABAQUS|*BOUNDARY;N, XSYM|UNKNOWN_VALUE XSYM",
                "ABAQUS|*BOUNDARY, TYPE=VELOCITY;N, 1, 1, 2.|UNREAD *BOUNDARY, TYPE=VELOCITY",
                "CALCULIX|*DLOAD;E, P7, 1.|MALFORMED 'P7'",
                "CALCULIX|*DLOAD;E, 2, 1.|MALFORMED '2' in field 2",
                "CALCULIX|*DLOAD;E, P1NU|UNREAD *DLOAD of type P1NU",
                "CALCULIX|*DLOAD;E, P1NP, 1|UNREAD a pressure from a fluid network",
                "CALCULIX|*DLOAD;E, GRAV, 9.81|MALFORMED no direction",
                "CALCULIX|*DLOAD;E, TRVEC1, 1., 1., 0., 0.|FOREIGN the load type TRVEC",
                "ABAQUS|*DLOAD;E, PX, 1.|MALFORMED PX on elements that are no beams",
                "CALCULIX|*DSLOAD;POINTS, P, 1.|MALFORMED a surface of nodes",
                "CALCULIX|*CFLUX;1, 12, 1.|UNREAD *CFLUX on freedom 12",
                "CALCULIX|*DFLUX;E, S7, 1.|UNREAD *DFLUX on side 7 of a C3D8",
                "CALCULIX|*DFLUX;E, P2, 1.|MALFORMED 'P2' in field 2",
                "CALCULIX|*DFLUX;E, R2, 1.|MALFORMED 'R2' in field 2",
                "CALCULIX|*FILM;E, BF, 20., 5.|MALFORMED 'BF' in field 2",
                "CALCULIX|*RADIATE;E, F2, 20., 0.8|MALFORMED 'F2' in field 2",
                "ABAQUS|*FILM;E, F2, 20., AIR|UNREAD *FILM PROPERTY",
                "CALCULIX|*RADIATE;E, R2CR, 20., 0.8|UNREAD *RADIATE of type R2CR"
            })
    void faultyOrUnsupportedInputIsNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, IN_STEP, cards + ";*END STEP")).containsExactly(complaint);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*INITIAL CONDITIONS, TYPE=STRESS;1, 1, 5.|UNREAD *INITIAL CONDITIONS, TYPE=STRESS",
                "CALCULIX|*INITIAL CONDITIONS, TYPE=VELOCITY;N, 7, 5.|MALFORMED freedom 7",
                "CALCULIX|*ELEMENT, TYPE=B31;2, 1, 2;*INITIAL CONDITIONS, TYPE=TEMPERATURE;1, 20., 5.|UNREAD a temperature gradient"
            })
    void faultyOrUnsupportedInitialConditionsAreNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, SOLID, cards)).containsExactly(complaint);
    }

    /** Each load as its value at the end of the step. */
    private static List<Double> values(Model model) {
        Step step = model.steps().get(0);
        return step.loads().stream().map(step::finalValue).toList();
    }

    @Test
    void aPressureMayComeFromANetworkNodeThatIsPrescribedFurtherDown() {
        assertThat(values(calculix(IN_STEP + "*DLOAD\nE, P1NP, 1\n*BOUNDARY\n1, 2, 2, 7.\n*END STEP\n")))
                .containsExactly(7.0, 7.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*DFLUX;E, S2, 3.|FLUX|0",
                "*DSFLUX;TOP, S, 3.|FLUX|0",
                "*FILM;E, F2, 3., 0.8|FILM|0.8",
                "*SFILM;TOP, F, 3., 0.8|FILM|0.8",
                "*RADIATE;E, R2, 3., 0.8|RADIATION|0.8",
                "*SRADIATE;TOP, R, 3., 0.8|RADIATION|0.8"
            })
    void heatFlowsGiveTheFluxOrSinkTemperatureThenTheCoefficient(String card, Load.Way way, double coefficient) {
        Model model = abaqus(IN_STEP + card.replace(';', '\n') + "\n*END STEP\n");
        assertThat(values(model)).containsExactly(3.0);
        assertThat(model.steps().get(0).loads(Load.Heat.class))
                .extracting(Load.Heat::way, heat -> heat.coefficient().value())
                .containsExactly(tuple(way, coefficient));
    }

    /** The velocity is the translation plus the spin times the arm from the axis. */
    @Test
    void aRotatingVelocityIsARigidMotion() {
        Model model = abaqus(
                SOLID + "*INITIAL CONDITIONS, TYPE=ROTATING VELOCITY\n3, 2., 0., 0., 5.\n0., 0., 0., 0., 0., 1.\n");
        assertThat(model.physics().velocities())
                .isEqualTo(Map.of(Model.freedom(2, 0), -2.0, Model.freedom(2, 1), 2.0, Model.freedom(2, 2), 5.0));
    }

    @Test
    void aFirstFieldThatALoadDoesNotReadIsUnread() {
        LoadCard idle = new LoadCard(LoadKind.FORCE) {
            @Override
            protected boolean allowedBeforeFirstStep() {
                return true;
            }

            @Override
            void readLine(DataLine line, LoadContext context) {}
        };
        Remarks remarks = new Remarks();
        CardInput card = new Recognition(Dialect.ABAQUS, remarks)
                .of(
                        SmallDecks.parse("*CLOAD\n5\n").cards().get(0),
                        Vocabulary.get().keyword("CLOAD"));
        idle.read(card, new ModelDraft(Dialect.ABAQUS, false));
        card.close();
        assertThat(remarks.unread()).extracting(Unread::feature).containsExactly("*CLOAD with the value 5 in field 1");
    }
}
