package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.femadvisor.AxialBar.assertTips;
import static org.femadvisor.AxialBar.pull;
import static org.femadvisor.AxialBar.statics;
import static org.femadvisor.AxialBar.stretch;
import static org.femadvisor.Decks.step;
import static org.femadvisor.format.inp.dialect.Dialect.ABAQUS;
import static org.femadvisor.format.inp.dialect.Dialect.CALCULIX;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.EulerColumn;
import org.femadvisor.Grid;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.fact.NotChecked;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every parameter and field has its effect on the answer, stops the run, or is listed as without effect. */
class DataFieldsTest {
    /** The modulus is 200000 along the first axis, 50000 along the second and 20000 along the third. */
    private static final String ORTHOTROPIC = "*MATERIAL, NAME=M\n*ELASTIC, TYPE=ENGINEERING CONSTANTS\n"
            + "200000, 50000, 20000, 0, 0, 0, 10000, 10000\n10000\n";

    private static String orientedBar(Dialect dialect, String lines) {
        return AxialBar.heading(dialect)
                + AxialBar.of("*ORIENTATION, NAME=AXES\n" + lines + ORTHOTROPIC)
                        .replace("MATERIAL=M\n", "MATERIAL=M, ORIENTATION=AXES\n")
                + step(pull(40));
    }

    /** The column's angular frequencies are 1, 9, 25 and 49 times the first. */
    @ParameterizedTest
    @EnumSource
    void aFrequencyRangeLeavesOutTheModesBelowAndAboveIt(Dialect dialect) {
        double first = Math.sqrt(EulerColumn.EIGENVALUE) / (2 * Math.PI);
        Modes modes = Decks.modes(EulerColumn.in(dialect)
                + AxialBar.stepWith("", "*FREQUENCY\n4, " + (float) (4 * first) + ", " + (float) (36 * first) + "\n"));
        // The third mode has only four elements to a half wave.
        assertThat(IntStream.range(0, modes.values().length)
                        .mapToDouble(mode -> modes.figure(mode) / first)
                        .toArray())
                .containsExactly(new double[] {9, 25}, within(0.5));
    }

    /** From the third point the first axis runs along y. From the global origin it runs along x. */
    @Test
    void onlyAbaqusTakesTheThirdPointOfAnOrientationAsItsOrigin() {
        String points = "3, 0, 0, 0, -1, 0, 3, -1, 0\n";
        assertTips(orientedBar(ABAQUS, points), 4 * stretch(40));
        assertTips(orientedBar(CALCULIX, points), stretch(40));
    }

    @ParameterizedTest
    @CsvSource({"ABAQUS,1,1", "ABAQUS,2,10", "ABAQUS,3,4", "CALCULIX,1,1", "CALCULIX,2,10", "CALCULIX,3,4"})
    void theSecondLineOfAnOrientationTurnsItsAxes(Dialect dialect, int axis, double softer) {
        assertTips(orientedBar(dialect, "1, 0, 0, 0, 1, 0\n" + axis + ", 90.\n"), softer * stretch(40));
    }

    /**
     * A strip of the bar's size is as stiff as the bar if the material's first axis runs along it, and four times as soft
     * if that axis runs across it. Abaqus projects the axis after the one that the second line names. If the first axis
     * is the normal, CalculiX projects the third instead. A run of CalculiX 2.20 gave each of its three rows.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ABAQUS   | RECTANGULAR | 1, 0, 0, 0, 1, 0       | 3, 0.  | 1
            ABAQUS   | RECTANGULAR | 1, 0, 0, 0, 1, 0       | 3, 90. | 4
            ABAQUS   | RECTANGULAR | 0, 0, 1, 1, 0, 0       | 1, 0.  | 1
            ABAQUS   | RECTANGULAR | 1, 0, 0, 0, 0, 1       | 2, 0.  | 4
            ABAQUS   | CYLINDRICAL | 0, 1, -9e4, 1, 1, -9e4 | 1, 0.  | 4
            ABAQUS   | CYLINDRICAL | 0, 1, -9e4, 1, 1, -9e4 | 1, 90. | 1
            CALCULIX | RECTANGULAR | 1, 0, 0, 0, 1, 0       | 3, 90. | 4
            CALCULIX | RECTANGULAR | 0, 0, 1, 1, 0, 0       | 3, 0.  | 4
            CALCULIX | RECTANGULAR | 0, 0, 1, 0, 1, 0       | 3, 0.  | 1
            """)
    void aShellProjectsItsOrientation(Dialect dialect, String system, String points, String turn, double softer) {
        Grid strip = Grid.box("S4", new Vec3(AxialBar.LENGTH, 2, 0), 1, 1);
        assertTips(
                AxialBar.heading(dialect) + strip.cards() + strip.nodeSet("X0", p -> p.x() == 0)
                        + strip.nodeSet("X1", p -> p.x() == 1) + "*ORIENTATION, NAME=AXES, SYSTEM=" + system + "\n"
                        + points + "\n" + turn + "\n" + ORTHOTROPIC
                        + "*SHELL SECTION, ELSET=BODY, MATERIAL=M, ORIENTATION=AXES\n1.\n*BOUNDARY\nX0, 1, 6\n"
                        + step("*CLOAD\nX1, 1, 20\n"),
                softer * stretch(40));
    }

    /** Its own weight lengthens a bar by rho g L^2 / (2 E). Abaqus keeps the initial mass. */
    @ParameterizedTest
    @CsvSource({"CALCULIX,5e-9", "ABAQUS,8e-9"})
    void theWeightHasTheDensityOfTheRightTemperature(Dialect dialect, double density) {
        assertTips(
                AxialBar.heading(dialect)
                        + AxialBar.of("*MATERIAL, NAME=M\n*ELASTIC\n200000, 0\n*DENSITY\n9e-9, 0\n4e-9, 100\n")
                        + step("*TEMPERATURE\nALL, 80\n*DLOAD\nBODY, GRAV, 1e9, 1, 0, 0\n"),
                density * 1e9 * 100 / (2 * Decks.MODULUS));
    }

    /** The bar expands freely by 100 degrees. CalculiX's shear coefficients are those of the tensor, so they count twice. */
    @ParameterizedTest
    @CsvSource({"CALCULIX,2", "ABAQUS,1"})
    void anisotropicExpansionShearsAFreeBody(Dialect dialect, double shearFactor) {
        String material = "*MATERIAL, NAME=M\n*ELASTIC, TYPE=ORTHO\n2e5, 0, 2e5, 0, 0, 2e5, 1e5, 1e5\n1e5\n"
                + "*EXPANSION, TYPE=ANISO\n1e-5, 0, 0, 2e-5, 3e-5, 0\n";
        Vec3 tip = Decks.displacement(
                Decks.solve(AxialBar.heading(dialect)
                        + AxialBar.of(material).replace(AxialBar.SUPPORTS, "X0, 1, 3\n")
                        + step("*TEMPERATURE\nALL, 120\n")),
                AxialBar.TIP);
        assertThat(tip.toArray())
                .containsExactly(new double[] {0.01, 0.02 * shearFactor, 0.03 * shearFactor}, within(1e-8));
    }

    @Test
    void calculixReadsFourPairsOnALineOfAnAmplitude() {
        String cards = "*AMPLITUDE, NAME=A\n0., 0., 0.1, 1., 0.2, 1., 0.3, 2., 1., 5.\n" + step(pull("AMPLITUDE=A", 8));
        assertTips(AxialBar.in(CALCULIX) + cards, stretch(16));
    }

    /**
     * Held at its sides, a neo-Hookean bar has the small-strain modulus K + 4 mu / 3. CalculiX puts D1 = 0.1 / mu in place
     * of zero, which gives K = 20 mu.
     */
    @Test
    void calculixMakesIncompressibleRubberCompressible() {
        assertTips(
                AxialBar.heading(CALCULIX)
                        + AxialBar.of("*MATERIAL, NAME=M\n*HYPERELASTIC, NEO HOOKE\n1.5, 0\n")
                        + statics("NLGEOM", pull(0.016)),
                0.016 * AxialBar.LENGTH / (AxialBar.AREA * (20 * 3 + 4)));
    }

    /** A ring of the area 3 pi and the height 2 stands on two springs, which act on the whole ring. */
    @ParameterizedTest
    @EnumSource
    void aSpringOnARingHasItsStiffnessForTheWholeCircumference(Dialect dialect) {
        Solution solution = Decks.solve(AxialBar.heading(dialect)
                + "*NODE, NSET=ALL\n1, 1, 0\n2, 2, 0\n3, 2, 2\n4, 1, 2\n*ELEMENT, TYPE=CAX4, ELSET=BODY\n1, 1, 2, 3, 4\n"
                + "*ELEMENT, TYPE=SPRING1, ELSET=FEET\n2, 1\n3, 2\n*SPRING, ELSET=FEET\n2\n50.\n" + AxialBar.MATERIAL
                + Decks.SECTION + step("*CLOAD\n1, 2, 5\n2, 2, 5\n"));
        assertThat(Decks.displacement(solution, 3).y()).isCloseTo(5.0 / 50, withinPercentage(0.01));
    }

    /**
     * Two unit cubes in a row are pulled by 0.001, and the first takes half of that if they are tied. CalculiX's default
     * reach is 0.025 times the mean distance of a master triangle's centre from its sides, which is 0.0075 here.
     */
    @ParameterizedTest
    @CsvSource({
        "CALCULIX,0.003,'',true",
        "CALCULIX,0.02,'',false",
        "CALCULIX,0.02,', POSITION TOLERANCE=0.03',true",
        "ABAQUS,0.02,'',true",
        "ABAQUS,0.2,'',false",
        "ABAQUS,0.02,', POSITION TOLERANCE=0.01',false"
    })
    void aTieJoinsOnlyTheNodesWithinItsReach(Dialect dialect, double gap, String parameters, boolean joined) {
        Grid first = Grid.box("C3D8", new Vec3(1, 1, 1), 1, 1, 1);
        Grid second = new Grid("C3D8", new int[] {1, 1, 1}, p -> p.plus(new Vec3(1 + gap, 0, 0)), false, 100);
        Solution solution = Decks.solve(AxialBar.heading(dialect) + first.withSides("A") + second.withSides("B")
                + AxialBar.MATERIAL + Decks.SECTION + "*TIE, NAME=JOINT" + parameters + "\nBX0, AX1\n"
                + "*BOUNDARY\nAX0, 1, 3\nBX1, 2, 3\n" + step("*BOUNDARY\nBX1, 1, 1, 0.001\n"));
        // Closing the gap makes the second cube up to 2% longer.
        assertThat(Decks.displacement(solution, first.nodes(p -> p.x() == 1).get(0))
                        .x())
                .isCloseTo(joined ? 0.0005 : 0, within(1e-5));
    }

    static Stream<Arguments> unconsumed() {
        return Stream.of(
                arguments("*STATIC\n", "*STATIC, STABILIZE\n", "STABILIZE"),
                arguments("*CLOAD\n", "*CLOAD, FOLLOWER\n", "FOLLOWER"),
                arguments("*CLOAD\n", "*CLOAD, LOAD CASE=2\n", "LOAD CASE"),
                arguments("*STATIC\n", "*STATIC\n1., 1.\n7.5\n", "7.5"));
    }

    @ParameterizedTest
    @MethodSource("unconsumed")
    void inputThatNoReaderConsumesStopsTheRun(String sound, String written, String named) {
        String deck = (AxialBar.in(ABAQUS) + step(pull(40))).replace(sound, written);
        DeckReport report = Decks.run(Decks.write(deck));
        assertThat(report.run()).isNull();
        assertThat(report.refusal()).containsPattern("job\\.inp:\\d+").contains("run cannot solve", named);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*CLOAD\nX1, 1, 10., 7.5\n", "*BOUNDARY\nX1, 1, 1, 0.001, 7.5\n"})
    void aFieldTooManyStopsTheRun(String card) {
        DeckReport report = Decks.run(Decks.write(AxialBar.in(ABAQUS) + step(card)));
        assertThat(report.run()).isNull();
        assertThat(report.findings())
                .anyMatch(finding -> finding.rule().equals("malformed-data")
                        && finding.source().contains("7.5"));
    }

    @ParameterizedTest
    @CsvSource({"CALCULIX,'*STATIC, SOLVER=SPOOLES',SOLVER", "ABAQUS,'*AMPLITUDE, NAME=A, SMOOTH=0.1',SMOOTH"})
    void aParameterWithoutEffectIsListedAndTheRunGoesOn(Dialect dialect, String card, String named) {
        String sound = AxialBar.in(dialect) + "*AMPLITUDE, NAME=A\n0., 0., 1., 1.\n"
                + step(pull("AMPLITUDE=A", 40) + "*NODE PRINT, NSET=X1\nU\n");
        DeckReport report = Decks.run(Decks.write(sound.replace(card.substring(0, card.lastIndexOf(',')), card)));
        assertThat(Decks.lastRow(report).x()).isCloseTo(stretch(40), withinPercentage(1e-3));
        assertThat(withoutEffect(report)).singleElement().asString().contains(named);
        assertThat(withoutEffect(Decks.check(sound))).isEmpty();
    }

    @Test
    void aFieldWithoutEffectIsListed() {
        assertThat(withoutEffect(Decks.check(EulerColumn.in(CALCULIX)
                        + AxialBar.stepWith("", "*BUCKLE\n1, 0.001, 20\n" + EulerColumn.compression(1)))))
                .singleElement()
                .asString()
                .contains("the controls of the search");
    }

    private static List<String> withoutEffect(DeckReport report) {
        return report.verdict().notChecked().stream()
                .map(NotChecked::reason)
                .filter(reason -> reason.contains("without effect"))
                .toList();
    }
}
