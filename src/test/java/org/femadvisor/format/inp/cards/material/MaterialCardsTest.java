package org.femadvisor.format.inp.cards.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.femadvisor.format.inp.SmallDecks.SOLID;
import static org.femadvisor.format.inp.SmallDecks.abaqus;
import static org.femadvisor.format.inp.SmallDecks.calculix;
import static org.femadvisor.format.inp.SmallDecks.complaints;
import static org.femadvisor.format.inp.SmallDecks.read;

import java.util.Objects;
import java.util.stream.DoubleStream;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.remarks.Ineffective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialCardsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*HYPERELASTIC, NEO HOOKE;1., 0.1|REDEFINED of elasticity",
                "CALCULIX|*DENSITY;1.;*DENSITY;2.|REDEFINED *DENSITY",
                "CALCULIX|*DENSITY|MALFORMED no data line",
                "CALCULIX|*DENSITY;1., 100.;2., 20.|MALFORMED several lines without rising temperatures",
                "CALCULIX|*CREEP;1e-10, 5., 0.|UNREAD *CREEP",
                "ABAQUS|*DENSITY, DEPENDENCIES=1;1., 20., 0.5|UNREAD *DENSITY, DEPENDENCIES",
                "ABAQUS|*EXPANSION, USER|UNREAD *EXPANSION",
                "CALCULIX|*PLASTIC, HARDENING=COMBINED;200., 0.|UNREAD *PLASTIC, HARDENING=COMBINED",
                "CALCULIX|*MATERIAL, NAME=X;*ELASTIC;1000.|MALFORMED one constant",
                "CALCULIX|*MATERIAL, NAME=X;*ELASTIC, TYPE=ORTHO;1., 2., 3.|MALFORMED 3 constants",
                "CALCULIX|*STEP;*STATIC;*DENSITY;1.;*END STEP|MISPLACED outside a material",
                "ABAQUS|*STEP;*STATIC;*DAMPING, ALPHA=1.;*END STEP|UNREAD *DAMPING"
            })
    void faultyOrUnsupportedInputIsNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, SOLID, cards)).containsExactly(complaint);
    }

    private static Material material(Model model) {
        return model.sections().get(0).materials().findFirst().orElseThrow();
    }

    private static Table conductivity(Model model) {
        return Objects.requireNonNull(material(model).thermal().conductivity());
    }

    /** The example of CalculiX's manual: constant outside the table, and linear within. */
    @Test
    void constantsAreInterpolatedOverTemperature() {
        Table table = conductivity(calculix(SOLID + "*CONDUCTIVITY\n50., 373.\n100., 573.\n"));
        assertThat(DoubleStream.of(300, 473, 600).map(temperature -> table.at(temperature)[0]))
                .containsExactly(50.0, 75.0, 100.0);
    }

    @Test
    void theDialectsOrderAnAnisotropicConductivityDifferently() {
        String card = SOLID + "*CONDUCTIVITY, TYPE=ANISO\n";
        assertThat(conductivity(abaqus(card + "11., 12., 22., 13., 23., 33.\n")).at(0))
                .containsExactly(11, 22, 33, 12, 13, 23);
        assertThat(conductivity(calculix(card + "11., 22., 33., 12., 13., 23.\n"))
                        .at(0))
                .containsExactly(11, 22, 33, 12, 13, 23);
    }

    @Test
    void dampingBelongsToTheModelInCalculixAndToTheMaterialInAbaqus() {
        String deck = SOLID + "*DAMPING, ALPHA=5000., BETA=2.e-3\n";
        Material.Damping stated = new Material.Damping(5000, 2e-3);
        assertThat(calculix(deck).physics().damping()).isEqualTo(stated);
        assertThat(material(calculix(deck)).damping()).isEqualTo(Material.Damping.NONE);
        assertThat(abaqus(deck).physics().damping()).isEqualTo(Material.Damping.NONE);
        assertThat(material(abaqus(deck)).damping()).isEqualTo(stated);
    }

    @Test
    void theInelasticHeatFractionIsNineTenthsByDefault() {
        assertThat(material(abaqus(SOLID + "*INELASTIC HEAT FRACTION\n"))
                        .thermal()
                        .heatFraction())
                .isEqualTo(0.9);
    }

    @Test
    void theOptionsAfterChangeMaterialAreUnreadInsteadOfMisplaced() {
        assertThat(complaints(
                        Dialect.CALCULIX, SOLID, "*STEP;*STATIC;*CHANGE MATERIAL, NAME=M;*PLASTIC;200., 0.;*END STEP"))
                .containsExactly("UNREAD *CHANGE MATERIAL", "UNREAD *PLASTIC");
    }

    @Test
    void anOptionThatNoStepNeedsIsListedAsWithoutEffect() {
        assertThat(read(Dialect.CALCULIX, SOLID + "*ELECTRICAL CONDUCTIVITY\n1.\n")
                        .ineffective())
                .extracting(Ineffective::feature)
                .containsExactly("*ELECTRICAL CONDUCTIVITY");
    }

    @Test
    void anUnreadSecondCardOfElasticityLeavesTheFirst() {
        String rubber = "*HYPERELASTIC, NEO HOOKE\n1., 0.1\n*HYPERELASTIC, ARRUDA-BOYCE\n1., 5., 0.1\n";
        assertThat(material(read(Dialect.ABAQUS, SOLID + "*ELASTIC, TYPE=TRACTION\n1., 1., 1.\n")
                                .model())
                        .elasticity())
                .isNotNull();
        assertThat(material(read(Dialect.ABAQUS, SOLID + rubber).model()).hyperelasticity())
                .isNotNull();
    }
}
