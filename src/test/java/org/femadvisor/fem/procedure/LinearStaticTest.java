package org.femadvisor.fem.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.femadvisor.Decks.ABAQUS;
import static org.femadvisor.Decks.MODULUS;
import static org.femadvisor.Decks.POISSON;
import static org.femadvisor.Decks.SECTION;
import static org.femadvisor.Decks.STEEL;
import static org.femadvisor.Decks.displacement;
import static org.femadvisor.Decks.solve;
import static org.femadvisor.Decks.step;

import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.solver.ClassicController;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.fem.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against closed forms. Where the elements hold the exact field, the tolerance is that of rounding. */
class LinearStaticTest {
    private static final double EXACT = 1e-6;
    private static final Vec3 END = new Vec3(20, 2, 3);
    private static final String ROLLERS = "*BOUNDARY\nX0, 1\nY0, 2\nZ0, 3\n";
    private static final String BAR = Grid.box("C3D20", END, 4, 1, 1).withSides();

    @ParameterizedTest
    @CsvSource({
        "CPE8R,0.3,0.2",
        "CPE6,0.3,0.5",
        "CPE4,0.4999,1",
        "CPE4H,0.5,1",
        "CPE8H,0.5,0.2",
        "CPE6H,0.5,1",
        "CPE4IH,0.5,1"
    })
    void thickTubeFollowsLame(String type, double poisson, double percent) {
        Solution solution = solve(
                ABAQUS + Grid.quarterRing(type, 1, 2, 0, 10, 16).withSides() + "*MATERIAL, NAME=M\n*ELASTIC\n1000, "
                        + poisson + "\n" + SECTION + "*BOUNDARY\nY0, YSYMM\nY1, XSYMM\n" + step("*DSLOAD\nX0, P, 1\n"));
        // u(a) = (1 + nu) p a ((1 - 2 nu) a^2 + b^2) / (E (b^2 - a^2))
        assertThat(displacement(solution, new Vec3(1, 0, 0)).x())
                .isCloseTo((1 + poisson) * (5 - 2 * poisson) / 3000, withinPercentage(percent));
    }

    @Test
    void spinningDiscFollowsItsClosedForm() {
        Solution solution = solve(Grid.box("CAX8", new Vec3(100, 1, 0), 10, 1).withSides() + STEEL + "*DENSITY\n8e-9\n"
                + SECTION + "*BOUNDARY\nX0, 1\nY0, 2\n" + step("*DLOAD\nBODY, CENTRIF, 1e6, 0, 0, 0, 0, 1, 0\n"));
        // u(R) = (1 - nu) rho omega^2 R^3 / (4 E) for a thin disc
        assertThat(displacement(solution, new Vec3(100, 0, 0)).x())
                .isCloseTo((1 - POISSON) * 8e-3 * 1e6 / (4 * MODULUS), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"C3D20", "C3D10", "C3D15", "C3D8"})
    void barStretchesUnderItsWeight(String type) {
        Solution solution =
                solve(Grid.box(type, END, 4, 1, 1).withSides() + "*MATERIAL, NAME=M\n*ELASTIC\n100, 0\n*DENSITY\n2\n"
                        + SECTION + ROLLERS + step("*DLOAD\nBODY, GRAV, 3, 2, 0, 0\n"));
        assertThat(displacement(solution, END).x()).isCloseTo(2 * 3 * 400 / 200.0, withinPercentage(EXACT));
    }

    @Test
    void heldBarTakesTheTablesAtItsTemperature() {
        Solution solution = solve(BAR
                + "*MATERIAL, NAME=M\n*ELASTIC\n200, 0.3, 0\n100, 0.3, 200\n*EXPANSION, ZERO=10\n1e-5, 0\n3e-5, 200\n"
                + SECTION + ROLLERS + "X1, 1\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 50\n"
                + step("*TEMPERATURE\nALL, 100\n"));
        assertThat(Decks.points(solution).get(0).stress()[0])
                .isCloseTo(-150 * (2e-5 * 90 - 1.5e-5 * 40), withinPercentage(EXACT));
    }

    @Test
    void turnedPlyHasItsOffAxisModulus() {
        Solution solution = solve(BAR
                + "*MATERIAL, NAME=M\n*ELASTIC, TYPE=ENGINEERING CONSTANTS\n140, 10, 10, 0.3, 0.3, 0.4, 5, 5,\n3.5\n*ORIENTATION, NAME=PLY\n1, 0, 0, 0, 1, 0\n3, 30\n"
                + SECTION.replace("\n", ", ORIENTATION=PLY\n") + "*BOUNDARY\nX0, 1\n1, 2\nZ0, 3\n"
                + step("*DSLOAD\nX1, P, -1\n"));
        // 1 / Ex = c^4 / E1 + (1 / G12 - 2 nu12 / E1) c^2 s^2 + s^4 / E2
        assertThat(displacement(solution, END).x())
                .isCloseTo(20 * (0.5625 / 140 + (0.2 - 0.6 / 140) * 0.1875 + 0.0625 / 10), withinPercentage(EXACT));
    }

    @Test
    void loadsCarryOverAddUpAndEnd() {
        List<Solution> steps = Decks.solveAll(
                "*NODE\n1, 0\n2, 1\n*ELEMENT, TYPE=SPRINGA, ELSET=S\n1, 1, 2\n*SPRING, ELSET=S\n\n1.\n*AMPLITUDE, NAME=UP, TIME=TOTAL TIME\n0, 0, 10, 10\n"
                        + "*BOUNDARY\n1, 1, 3\n2, 2, 3\n" + step("*CLOAD\n2, 1, 1\n2, 1, 2\n") + step("")
                        + step("*CLOAD, AMPLITUDE=UP\n2, 1, 2\n") + step("")
                        + step("*CLOAD, OP=NEW\n") + step("*BOUNDARY\n2, 1, 1, 5\n")
                        + step("*BOUNDARY, OP=NEW\n1, 1, 3\n2, 2, 3\n"));
        assertThat(steps.stream()
                        .mapToDouble(solution -> displacement(solution, 2).x())
                        .toArray())
                .containsExactly(new double[] {3, 3, 6, 8, 0, 5, 0}, within(1e-12));
    }

    @Test
    void cylindricalSupportsGiveTheCartesianAnswer() {
        String ring = Grid.quarterRing("C3D20", 1, 2, 1, 2, 4, 1).withSides() + STEEL + SECTION;
        String load = step("*DSLOAD\nX0, P, 100\n");
        Solution cartesian = solve(ring + "*BOUNDARY\nY0, 2\nY1, 1\nZ0, 3\n" + load);
        Solution cylindrical =
                solve(ring + "*TRANSFORM, NSET=ALL, TYPE=C\n0, 0, 0, 0, 0, 1\n*BOUNDARY\nY0, 2\nY1, 2\nZ0, 3\n" + load);
        assertThat(cylindrical.configuration().displacement())
                .containsExactly(cartesian.configuration().displacement(), within(1e-13));
    }

    @Test
    void tieCarriesUniformStressBetweenNestedMeshes() {
        Grid near = Grid.box("C3D8", END, 2, 1, 1);
        Grid far =
                new Grid("C3D8", new int[] {2, 2, 3}, p -> new Vec3(20 + 20 * p.x(), 2 * p.y(), 3 * p.z()), false, 100);
        Solution solution = solve(near.withSides() + far.cards() + far.surface("SLAVE", p -> p.x() == 0)
                + far.surface("END", p -> p.x() == 1) + STEEL + SECTION + "*TIE, NAME=T\nSLAVE, X1\n" + ROLLERS
                + step("*DSLOAD\nEND, P, -50\n"));
        Decks.points(solution).forEach(point -> assertThat(point.stress()[0]).isCloseTo(50, withinPercentage(EXACT)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*COUPLING, CONSTRAINT NAME=C, REF NODE=900, SURFACE=X1\n*KINEMATIC\n",
                "*COUPLING, CONSTRAINT NAME=C, REF NODE=900, SURFACE=X1\n*DISTRIBUTING\n1, 6\n",
                "*RIGID BODY, TIE NSET=X1, REF NODE=900\n"
            })
    void momentOnAReferenceNodeBendsTheBeam(String link) {
        Solution solution = solve(ABAQUS + BAR + "*NODE\n900, 25, 1, 1.5\n*MATERIAL, NAME=M\n*ELASTIC\n1000, 0\n"
                + SECTION + link + "*BOUNDARY\nX0, ENCASTRE\n" + step("*CLOAD\n900, 6, 1\n"));
        // With I = 2: the end rises by M L^2 / (2 E I) and turns by M L / (E I), which the arm of 5 adds to.
        assertThat(displacement(solution, 900).y()).isCloseTo(400 / 4000.0 + 5 * 20 / 2000.0, withinPercentage(EXACT));
    }

    @Test
    void chainedEquationsMakeALever() {
        Solution solution = solve(
                "*NODE, NSET=ALL\n1, 0\n2, 1\n3, 2\n*ELEMENT, TYPE=SPRING1, ELSET=S\n1, 3\n*SPRING, ELSET=S\n1\n4.\n*EQUATION\n2\n1, 1, 1, 2, 1, -2\n2\n2, 1, 1, 3, 1, -3\n"
                        + step("*CLOAD\n1, 1, 1\n"));
        assertThat(displacement(solution, 1).x()).isCloseTo(36 / 4.0, withinPercentage(EXACT));
    }

    @Test
    void freeMotionStopsTheRunWithItsNodeAndDirection() {
        Outcome outcome = Analysis.run(
                new Elements(
                        Decks.model(BAR + STEEL + SECTION + "*BOUNDARY\nX0, 1, 2\n" + step("*DSLOAD\nZ1, P, 1\n"))),
                new ClassicController(),
                solution -> {});
        assertThat(outcome.stop().reason()).containsPattern("node \\d+, direction z");
    }

    /** A square of two triangles, each written as a box with a repeated corner, under an even pull of 100. */
    @ParameterizedTest
    @CsvSource({"CPS4, SOLID", "S4, SHELL"})
    void collapsedElementsCarryAnEvenStress(String type, String section) {
        Solution solution = Decks.solve("*NODE\n1, 0, 0\n2, 1, 0\n3, 1, 1\n4, 0, 1\n*ELEMENT, TYPE=" + type
                + ", ELSET=BODY\n1, 1, 2, 3, 3\n2, 4, 1, 3, 3\n" + Decks.STEEL + "*" + section
                + " SECTION, ELSET=BODY, MATERIAL=M\n0.1\n*BOUNDARY\n1, 1, 6\n4, 1\n"
                + Decks.step("*CLOAD\n2, 1, 5\n3, 1, 5\n"));
        assertThat(Decks.displacement(solution, 3).toArray())
                .containsExactly(new double[] {100 / Decks.MODULUS, -30 / Decks.MODULUS, 0}, within(1e-12));
    }
}
