package org.femadvisor.format.inp.cards.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.femadvisor.format.inp.SmallDecks.LINE;
import static org.femadvisor.format.inp.SmallDecks.PLATE;
import static org.femadvisor.format.inp.SmallDecks.abaqus;
import static org.femadvisor.format.inp.SmallDecks.calculix;
import static org.femadvisor.format.inp.SmallDecks.complaints;

import java.util.Objects;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionCardsTest {
    private static final String BEAM = LINE + "*ELEMENT, TYPE=B31, ELSET=E\n1, 1, 2\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*SOLID SECTION, ELSET=E, MATERIAL=M|MALFORMED B31 elements in E",
                "CALCULIX|*BEAM SECTION, ELSET=E, MATERIAL=M, SECTION=CIRC;1., 1.|FOREIGN SECTION=CIRC on B31 elements",
                "ABAQUS|*BEAM SECTION, ELSET=E, MATERIAL=M, SECTION=PIPE;1., 2.|MALFORMED a wall thicker than the radius",
                "ABAQUS|*BEAM SECTION, ELSET=E, MATERIAL=M, SECTION=RECT;1.|MALFORMED 1 dimensions",
                "ABAQUS|*BEAM SECTION, ELSET=E, MATERIAL=M, SECTION=RECT;1., 0.|MALFORMED dimensions that give no profile",
                "ABAQUS|*BEAM SECTION, ELSET=E, MATERIAL=M, SECTION=HEX;1., 0.1|UNREAD *BEAM SECTION, SECTION=HEX",
                "ABAQUS|*FRAME SECTION, ELSET=E|UNREAD *FRAME SECTION",
                "ABAQUS|*ELEMENT, TYPE=ROTARYI, ELSET=R;2, 1;*ROTARY INERTIA, ELSET=R;1., 1., 1.|UNREAD *ROTARY INERTIA",
                "CALCULIX|*ELEMENT, TYPE=SPRING1, ELSET=S;2, 1;*SPRING, ELSET=S;7;10.|MALFORMED freedom 7",
                "CALCULIX|*ELEMENT, TYPE=T3D2, ELSET=T;2, 1, 2;*SOLID SECTION, ELSET=T, MATERIAL=M;-1.|MALFORMED -1.0"
            })
    void faultyOrUnsupportedInputIsNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, BEAM, cards)).containsExactly(complaint);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*SHELL SECTION, ELSET=E, MATERIAL=M;-1.|MALFORMED -1.",
                "CALCULIX|*SHELL SECTION, ELSET=E, MATERIAL=M, NODAL THICKNESS;*NODAL THICKNESS;1, 0.1|MALFORMED no thickness for node 2",
                "CALCULIX|*SHELL SECTION, ELSET=E, COMPOSITE;0.1, , WOOD|UNDEFINED WOOD",
                "ABAQUS|*SHELL SECTION, ELSET=E, MATERIAL=M, SHELL THICKNESS=D|UNREAD a thickness from a distribution"
            })
    void faultyOrUnsupportedShellsAreNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, PLATE, cards)).containsExactly(complaint);
    }

    private static Section section(Model model) {
        return model.sections().get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RECT|2., 3.|6",
                "CIRC|2.|12.566370614359172",
                "PIPE|2., 1.|9.42477796076938",
                "BOX|4., 6., 1., 1., 1., 1.|16",
                "I|3., 6., 4., 4., 1., 1., 1.|12"
            })
    void aProfileHasTheAreaOfItsDimensions(String shape, String dimensions, double area) {
        Model model = abaqus(BEAM + "*BEAM SECTION, ELSET=E, MATERIAL=M, SECTION=" + shape + "\n" + dimensions + "\n");
        assertThat(section(model).measure()).isCloseTo(area, withinPercentage(1e-10));
    }

    @Test
    void aGeneralSectionMayStateItsOwnMaterial() {
        Section section = section(abaqus(BEAM
                + "*BEAM GENERAL SECTION, ELSET=E, DENSITY=8.\n6., 4.5, 0., 2., 4.7\n0., 0., -1.\n200., 80., 1e-5\n"));
        Material material = section.materials().findFirst().orElseThrow();
        assertThat(section.measure()).isCloseTo(6, withinPercentage(1e-10));
        assertThat(Objects.requireNonNull(material.density()).at(0)).containsExactly(8);
        assertThat(Objects.requireNonNull(material.elasticity()).constants().at(0))
                .containsExactly(200, 200, 200, 0, 0, 0, 80, 80, 80);
    }

    @Test
    void aSymmetricLayupListsOnlyItsLowerHalf() {
        Section section = section(abaqus(
                PLATE + "*SHELL SECTION, ELSET=E, COMPOSITE, SYMMETRIC, OFFSET=SNEG\n1., 3, M, 90.\n3., 3, M, 0.\n"));
        CrossSection.Layup layup = (CrossSection.Layup) Objects.requireNonNull(section.across());
        assertThat(section.measure()).isEqualTo(8);
        assertThat(layup.offset()).isEqualTo(-0.5);
        assertThat(layup.layers())
                .extracting(CrossSection.Layer::share, CrossSection.Layer::angle)
                .containsExactly(
                        tuple(0.125, Math.PI / 2), tuple(0.375, 0.0), tuple(0.375, 0.0), tuple(0.125, Math.PI / 2));
    }

    @Test
    void aShellWithNodalThicknessesHasTheirMean() {
        Model model = calculix(
                PLATE + "*SHELL SECTION, ELSET=E, MATERIAL=M, NODAL THICKNESS\n9.\n*NODAL THICKNESS\nN, 1.\n4, 5.\n");
        assertThat(section(model).measure()).isEqualTo(2);
    }

    @Test
    void aDashpotBetweenTwoFreedomsNamesThemOnItsFirstLine() {
        Section.SpringLaw law = Objects.requireNonNull(
                section(abaqus(LINE + "*ELEMENT, TYPE=DASHPOT2, ELSET=D\n1, 1, 2\n*DASHPOT, ELSET=D\n1, 3\n1.e-5\n"))
                        .spring());
        assertThat(law.directions()).containsExactly(0, 2);
        assertThat(law.table().at(0)[0]).isEqualTo(1e-5);
    }

    @Test
    void aNonlinearSpringListsForceThenElongation() {
        Section.SpringLaw law = Objects.requireNonNull(section(calculix(LINE
                        + "*ELEMENT, TYPE=SPRINGA, ELSET=S\n1, 1, 2\n*SPRING, ELSET=S, NONLINEAR\n\n0., 0.\n10., 2.\n"))
                .spring());
        assertThat(law.table().at(1)).containsExactly(5);
    }

    @Test
    void aPointMassIsTheMeasureOfItsSection() {
        assertThat(section(calculix(LINE + "*ELEMENT, TYPE=MASS, ELSET=P\n1, 1\n*MASS, ELSET=P\n2.5\n"))
                        .measure())
                .isEqualTo(2.5);
    }
}
