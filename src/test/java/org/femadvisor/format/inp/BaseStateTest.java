package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.femadvisor.AxialBar.pull;
import static org.femadvisor.AxialBar.statics;
import static org.femadvisor.Decks.step;
import static org.femadvisor.format.inp.dialect.Dialect.ABAQUS;
import static org.femadvisor.format.inp.dialect.Dialect.CALCULIX;

import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.EulerColumn;
import org.femadvisor.Grid;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Model;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The state and the kinematics that a step starts from, shown on Euler's column. */
class BaseStateTest {
    private static final String PRELOAD = EulerColumn.compression(0.4);
    private static final String BUCKLE = "*BUCKLE\n2, 1e-6\n" + EulerColumn.compression(0.2);
    private static final String BENT = PRELOAD + EulerColumn.SIDE_LOAD;

    private static String buckling(Dialect dialect, String parameters) {
        return AxialBar.stepWith(parameters, dialect == ABAQUS ? BUCKLE.replace(", 1e-6", "") : BUCKLE);
    }

    private static void assertFirstValue(String deck, double expected) {
        assertThat(Decks.modes(deck).values()[0]).isCloseTo(expected, withinPercentage(EulerColumn.PERCENT));
    }

    private static void assertDeflection(String deck, double expected) {
        assertThat(EulerColumn.deflection(Decks.solve(deck)))
                .isCloseTo(expected, withinPercentage(EulerColumn.PERCENT));
    }

    /** With 40% of Euler's load in the base state, three times 20% are left; without it, five times. */
    @ParameterizedTest
    @CsvSource({"ABAQUS,'',3", "ABAQUS,PERTURBATION,3", "CALCULIX,PERTURBATION,3", "CALCULIX,'',5"})
    void aBucklingStepSeesALinearPreload(Dialect dialect, String parameters, double factor) {
        assertFirstValue(EulerColumn.in(dialect) + step(PRELOAD) + buckling(dialect, parameters), factor);
    }

    @Test
    void calculixAppliesNoAmplitudeToABucklingLoad() {
        assertFirstValue(
                EulerColumn.in(CALCULIX) + "*AMPLITUDE, NAME=HALF\n0., 0., 1., 0.5\n"
                        + buckling(CALCULIX, "").replace("*CLOAD", "*CLOAD, AMPLITUDE=HALF"),
                5);
    }

    /** A linear step bends the column by its own depth. The factor is that of CalculiX 2.20. */
    @Test
    void theBucklingLoadActsOnTheShapeThatALinearStepHasLeft() {
        assertFirstValue(
                EulerColumn.in(CALCULIX) + step("*CLOAD\nX0, 2, 0.2\n") + buckling(CALCULIX, "PERTURBATION"), 7.4834);
    }

    /** Abaqus asks for NLGEOM on the loading step, and CalculiX for PERTURBATION on the frequency step. */
    @ParameterizedTest
    @CsvSource({
        "ABAQUS,NLGEOM,'',0.6",
        "ABAQUS,NLGEOM,'NLGEOM=NO, PERTURBATION',0.6",
        "ABAQUS,'',PERTURBATION,1",
        "CALCULIX,NLGEOM,PERTURBATION,0.6",
        "CALCULIX,'',PERTURBATION,0.6",
        "CALCULIX,NLGEOM,'',1"
    })
    void aFrequencyStepSeesThePreloadOnlyIfAsked(Dialect dialect, String loading, String vibrating, double share) {
        assertFirstValue(
                EulerColumn.in(dialect) + statics(loading, PRELOAD) + AxialBar.stepWith(vibrating, AxialBar.FREQUENCY),
                share * EulerColumn.EIGENVALUE);
    }

    /** At 420 degrees the modulus is a quarter of that at 20. */
    @ParameterizedTest
    @CsvSource({"ABAQUS,'',0.25", "ABAQUS,PERTURBATION,0.25", "CALCULIX,PERTURBATION,0.25", "CALCULIX,'',1"})
    void aFrequencyStepHasTheModulusOfItsBaseTemperature(Dialect dialect, String parameters, double share) {
        assertFirstValue(
                EulerColumn.in(dialect)
                                .replace(
                                        AxialBar.MATERIAL,
                                        "*MATERIAL, NAME=M\n*ELASTIC\n200000, 0, 20\n50000, 0, 420\n*DENSITY\n8e-9\n")
                        + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 20\n" + step("*TEMPERATURE\nALL, 420\n")
                        + AxialBar.stepWith(parameters, AxialBar.FREQUENCY),
                share * EulerColumn.EIGENVALUE);
    }

    @ParameterizedTest
    @EnumSource
    void nlgeomStaysOnInLaterSteps(Dialect dialect) {
        assertDeflection(
                EulerColumn.in(dialect) + statics("NLGEOM", PRELOAD) + step(EulerColumn.SIDE_LOAD),
                EulerColumn.amplifiedDeflection(0.4));
    }

    @Test
    void onlyCalculixSwitchesNlgeomOffAgain() {
        String steps = statics("NLGEOM", PRELOAD) + statics("NLGEOM=NO", EulerColumn.SIDE_LOAD);
        assertDeflection(EulerColumn.in(ABAQUS) + steps, EulerColumn.amplifiedDeflection(0.4));
        assertDeflection(EulerColumn.in(CALCULIX) + steps, EulerColumn.LINEAR_DEFLECTION);
    }

    @Test
    void inCalculixAFrequencyStepSwitchesNlgeomOff() {
        String steps = statics("NLGEOM", PRELOAD) + AxialBar.stepWith("", AxialBar.FREQUENCY) + step(BENT);
        assertDeflection(EulerColumn.in(ABAQUS) + steps, EulerColumn.amplifiedDeflection(0.4));
        assertDeflection(EulerColumn.in(CALCULIX) + steps, EulerColumn.LINEAR_DEFLECTION);
    }

    /** The core would leave out the stiffness that the stress gives. */
    @ParameterizedTest
    @EnumSource
    void runRefusesAStaticPerturbationOfANonlinearBaseState(Dialect dialect) {
        DeckReport report = Decks.run(Decks.write(
                EulerColumn.in(dialect) + statics("NLGEOM", PRELOAD) + statics("PERTURBATION", EulerColumn.SIDE_LOAD)));
        assertThat(report.run()).isNull();
        assertThat(report.refusal()).contains("a static PERTURBATION step on a preloaded model");
    }

    @ParameterizedTest
    @CsvSource({"ABAQUS,'',true", "ABAQUS,NLGEOM=NO,false", "CALCULIX,'',false", "CALCULIX,NLGEOM,true"})
    void onlyAbaqusGivesAnExplicitStepLargeDisplacementsByDefault(Dialect dialect, String parameters, boolean finite) {
        Model model = Decks.model(
                AxialBar.in(dialect) + AxialBar.stepWith(parameters, "*DYNAMIC, EXPLICIT\n1e-7, 1e-5\n" + pull(4)));
        assertThat(model.steps().get(0).finite()).isEqualTo(finite);
    }

    @ParameterizedTest
    @EnumSource
    void rubberHasLargeDisplacementsWithoutNlgeom(Dialect dialect) {
        Model model = Decks.model(AxialBar.heading(dialect)
                + AxialBar.of("*MATERIAL, NAME=M\n*HYPERELASTIC, NEO HOOKE\n0.5, 0.1\n")
                + step(pull(0.4)));
        assertThat(model.steps().get(0).finite()).isTrue();
    }

    /** A pressure on a free end is not conservative, so in the base state it counts as the force that it sums to. */
    @Test
    void aPressureThatPreloadsAColumnActsAsAForceOfFixedDirection() {
        Grid grid = Grid.box("C3D20", new Vec3(100, 2, 2), 10, 1, 1);
        String column = grid.withSides() + AxialBar.MATERIAL + Decks.SECTION + "*BOUNDARY\nX0, 1, 3\nALL, 3, 3\n";
        String pressure = "*DSLOAD\nX1, P, " + (float) (0.4 * EulerColumn.EULER_LOAD / 4) + "\n";
        assertFirstValue(column + step(pressure) + buckling(CALCULIX, "PERTURBATION"), 3);
    }

    /** A small vibration about a yielded state is elastic. The plastic tangent would give a hundredth of the eigenvalue. */
    @ParameterizedTest
    @CsvSource({"''", "NLGEOM"})
    void aYieldedBarVibratesWithItsElasticModulus(String parameters) {
        String bar = AxialBar.of(AxialBar.MATERIAL + "*PLASTIC\n100, 0\n2100, 1\n");
        String vibrate = AxialBar.stepWith("PERTURBATION", AxialBar.FREQUENCY);
        assertThat(Decks.modes(bar + AxialBar.statics(parameters, AxialBar.pull(204)) + vibrate)
                        .values()[0])
                .isCloseTo(Decks.modes(bar + vibrate).values()[0], withinPercentage(1));
    }
}
