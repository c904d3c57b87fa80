package org.femadvisor.fem.element.structural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.Decks;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeamTest {
    private static final String RECTANGLE = "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=RECT\n2, 4\n0, 0, -1\n";
    private static final double STRONG = Decks.MODULUS * 2 * 64 / 12;

    /** A cantilever of length 100 from node 1 to the node set TIP. */
    static String cantilever(String type, int count, String section) {
        int step = type.charAt(2) == '2' ? 2 : 1;
        return Decks.ABAQUS + "*NODE, NSET=ALL\n"
                + IntStream.rangeClosed(0, count * step)
                        .mapToObj(k -> (k + 1) + ", " + 100.0 * k / (count * step) + "\n")
                        .collect(Collectors.joining())
                + "*ELEMENT, TYPE=" + type + ", ELSET=BODY\n"
                + IntStream.range(0, count)
                        .mapToObj(k -> (k + 1)
                                + IntStream.rangeClosed(1, step + 1)
                                        .mapToObj(i -> ", " + (k * step + i))
                                        .collect(Collectors.joining())
                                + "\n")
                        .collect(Collectors.joining())
                + "*NSET, NSET=TIP\n" + (count * step + 1) + "\n" + Decks.STEEL + "*DENSITY\n1e-9\n" + section
                + "*BOUNDARY\n1, ENCASTRE\n";
    }

    private static Vec3 tip(Solution solution) {
        return Decks.displacement(solution, new Vec3(100, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"B21", "B22", "B23", "B31", "B32", "B33", "B31H"})
    void oneElementGivesTheExactEndDeflectionAndSectionForces(String type) {
        Solution solution = Decks.solve(cantilever(type, 1, RECTANGLE) + Decks.step("*CLOAD\nTIP, 2, 3\n"));
        assertThat(tip(solution).y())
                .isCloseTo(
                        1e6 / STRONG + (type.charAt(2) == '3' ? 0 : 300 * 2.6 / (0.85 * 8 * Decks.MODULUS)),
                        withinPercentage(1e-6));
        double[] forces = ((Structural) solution.elements().get(0))
                .sectionForces(solution.configuration())
                .get(0);
        assertThat(forces)
                .containsExactly(
                        new double[] {
                            0,
                            0,
                            3,
                            0,
                            -3 * (100 - Decks.points(solution).get(0).position().x()),
                            0
                        },
                        within(1e-6));
    }

    /** Moments about axes 1 and 2, and the torsion constant, from handbook formulas. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RECT | 2, 4 | 10.667 | 2.6667 | 7.32",
                "CIRC | 2 | 12.566 | 12.566 | 25.133",
                "PIPE | 2, 0.5 | 8.590 | 8.590 | 17.181",
                "BOX | 4, 6, 0.1, 0.1, 0.1, 0.1 | 10.2145 | 5.4785 | 10.805",
                "I | 3, 6, 4, 4, 0.2, 0.2, 0.1 | 14.925 | 2.1338 | 0.0225"
            })
    void profilesHaveTheirHandbookConstants(
            String kind, String dimensions, double first, double second, double torsion) {
        Solution solution = Decks.solve(cantilever(
                        "B33", 1, "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=" + kind + "\n" + dimensions + "\n")
                + Decks.step("*CLOAD\nTIP, 2, 0.6\nTIP, 3, 0.6\nTIP, 4, 2000\n"));
        assertThat(1 / tip(solution).y()).isCloseTo(first, withinPercentage(0.1));
        assertThat(1 / tip(solution).z()).isCloseTo(second, withinPercentage(0.1));
        assertThat(2.6 / solution.configuration().displacement()[Model.freedom(1, 3)])
                .isCloseTo(torsion, withinPercentage(1));
    }

    /**
     * A channel's shear centre lies 3 b^2 / (6 b + h) behind its web, here 8.8125 + 11 from the middle. That of a T is in its
     * flange. A force through the node twists the beam with that lever, and the node then moves with the twist.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "B32 | BOX | 25, 50, 1e-9, 3, 3, 3 | 2 | 19.8125",
                "B33 | BOX | 25, 50, 1e-9, 3, 3, 3 | 2 | 19.8125",
                "B31 | BOX | 50, 25, 3, 1e-9, 3, 3 | 3 | 19.8125",
                "B31 | I | 0, 6, 0, 4, 0, 0.4, 0.2 | 3 | -5.8",
                "B33 | I | 0, 6, 0, 4, 0, 0.4, 0.2 | 3 | -5.8"
            })
    void aForceOffTheShearCentreTwistsTheBeam(
            String type, String kind, String dimensions, int direction, double lever) {
        String deck = cantilever(
                type, 2, "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=" + kind + "\n" + dimensions + "\n");
        Solution solution = Decks.solve(deck + Decks.step("*CLOAD\nTIP, " + direction + ", 1\n"));
        Solution cancelled =
                Decks.solve(deck + Decks.step("*CLOAD\nTIP, " + direction + ", 1\nTIP, 4, " + -lever + "\n"));
        int twist = Model.freedom(solution.model().mesh().nodeCount() - 1, 3);
        assertThat(cancelled.configuration().displacement()[twist]
                        / solution.configuration().displacement()[twist])
                .isCloseTo(0, within(1e-6));
    }

    /** The nodes lie at the foot of the web, 3 below the centroid, and the tip load is all that bends it. */
    @Test
    void oneCubicIsExactWithItsNodesOffTheCentroid() {
        Solution solution = Decks.solve(
                cantilever("B33", 1, "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=I\n0, 6, 4, 4, 0.2, 0.2, 0.1\n")
                        + Decks.step("*CLOAD\nTIP, 2, 0.6\n"));
        assertThat(1 / tip(solution).y()).isCloseTo((4 * 216 - 3.9 * Math.pow(5.6, 3)) / 12, withinPercentage(1e-6));
    }

    /** Each of these turns axis 1 of the profile from -z to y, so that a force along z bends it about its strong axis. */
    static Stream<String> turnedProfiles() {
        String plain = cantilever("B33", 1, RECTANGLE);
        String load = "*CLOAD\nTIP, 3, 3\n";
        return Stream.of(
                plain.replace("1, 1, 2\n", "1, 1, 2, 9\n").replace("*ELEMENT", "9, 30, 7, 0\n*ELEMENT")
                        + Decks.step(load),
                plain.replace("1, 0.0\n", "1, 0, 0, 0, 0, 0, 1\n").replace("2, 100.0\n", "2, 100, 0, 0, 0, 0, 1\n")
                        + Decks.step(load),
                plain + "*NORMAL\nBODY, ALL, 0, 0, 1\n" + Decks.step(load),
                plain.replace("*NODE,", "*PART, NAME=P\n*NODE,")
                                .replace(Decks.STEEL + "*DENSITY\n1e-9\n", "")
                                .replace(
                                        "*BOUNDARY\n1,",
                                        "*END PART\n*ASSEMBLY, NAME=A\n*INSTANCE, NAME=I, PART=P\n0, 0, 0\n0, 0, 0, 1, 0, 0, 90\n"
                                                + "*END INSTANCE\n*END ASSEMBLY\n" + Decks.STEEL + "*BOUNDARY\nI.1,")
                        + Decks.step(load.replace("TIP", "I.TIP")));
    }

    @ParameterizedTest
    @MethodSource("turnedProfiles")
    void aProfileTurnsWithItsNodeItsNormalsOrItsInstance(String deck) {
        assertThat(tip(Decks.solve(deck)).z()).isCloseTo(1e6 / STRONG, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"UR, 0.00703125", "RM, -300"})
    void rotationsAndReactionMomentsArePrinted(String variable, double expected) {
        DeckReport report = Decks.run(Decks.write(cantilever("B33", 1, RECTANGLE) + "*NSET, NSET=ROOT\n1\n"
                + Decks.step("*CLOAD\nTIP, 2, 3\n*NODE PRINT, NSET=" + (variable.equals("UR") ? "TIP\n" : "ROOT\n")
                        + variable + "\n")));
        assertThat(Decks.lastRow(report).z()).isCloseTo(expected, withinPercentage(1e-3));
    }

    /** A round bar of radius 2 first yields under the torque pi r^3 sigma / (2 sqrt 3) = 1814. */
    @ParameterizedTest
    @CsvSource({"1700, ''", "1900, large-strain"})
    void torsionPastTheYieldStressIsReported(double torque, String expected) {
        String deck = cantilever("B31", 2, "*PLASTIC\n250, 0\n*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=CIRC\n2\n")
                + Decks.step("*CLOAD\nTIP, 4, " + torque + "\n");
        assertThat(String.join(" ", Decks.raised(Decks.run(Decks.write(deck))))).isEqualTo(expected);
    }

    @Test
    void aGeneralSectionCarriesALineLoad() {
        Solution solution = Decks.solve(cantilever(
                        "B33",
                        1,
                        "*BEAM GENERAL SECTION, ELSET=BODY, SECTION=GENERAL\n8, 10, 0, 3, 7\n0, 0, -1\n1e5, 3e4\n")
                + Decks.step("*DLOAD\nBODY, PY, 0.08\n"));
        assertThat(tip(solution).y()).isCloseTo(1, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"B33, P2, 0, 1, 0", "B33, P1, 0, 0, -4", "B23, P2, 0, 1, 0"})
    void aLineLoadActsAlongAnAxisOfTheProfile(String type, String label, double x, double y, double z) {
        Solution solution =
                Decks.solve(cantilever(type, 1, RECTANGLE) + Decks.step("*DLOAD\nBODY, " + label + ", 8\n"));
        assertThat(tip(solution).times(STRONG / 1e8).toArray()).containsExactly(new double[] {x, y, z}, within(1e-9));
    }

    /** The widths follow from the deflections that CalculiX 2.20 gives. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RECT | 2, 4 | P1 | 4",
                "RECT | 2, 4 | P2 | 2",
                "CIRC | 4, 4 | P2 | 2.828427",
                "PIPE | 2, 0.5 | P1 | 4",
                "BOX | 4, 6, 0.1, 0.1, 0.1, 0.1 | P1 | 6"
            })
    void inCalculixALineLoadIsAPressureOnTheBeamsSide(String kind, String dimensions, String label, double width) {
        Solution solution = Decks.solve(cantilever(
                                "B32R",
                                2,
                                "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=" + kind + "\n" + dimensions + "\n")
                        .replace(Decks.ABAQUS, "")
                        .replace("ENCASTRE", "1, 6")
                + Decks.step("*DLOAD\nBODY, " + label + ", 0.01\n"));
        Vec3 load = IntStream.range(0, 5)
                .mapToObj(node -> Vec3.of(solution.external(), Model.freedom(node, 0)))
                .reduce(Vec3.ZERO, Vec3::plus);
        assertThat(label.equals("P1") ? -load.z() : load.y()).isCloseTo(width, withinPercentage(1e-4));
    }

    @Test
    void aPlaneBeamTakesNoLoadOutOfItsPlane() {
        assertThat(Decks.raised(Decks.check(cantilever("B21", 4, RECTANGLE) + Decks.step("*DLOAD\nBODY, P1, 1\n"))))
                .containsExactly("malformed-data");
    }

    /** Under a load that stays normal to it a ring buckles at 3 EI / R^3; under a dead one at 4 (Timoshenko and Gere). */
    @ParameterizedTest
    @ValueSource(strings = {"B22", "B32"})
    void aLineLoadFollowsARingAsItBuckles(String type) {
        String nodes = IntStream.rangeClosed(0, 16)
                .mapToObj(k -> (k + 1) + ", " + (float) (200 * Math.cos(Math.PI * k / 32)) + ", "
                        + (float) (200 * Math.sin(Math.PI * k / 32)) + "\n")
                .collect(Collectors.joining());
        String deck = cantilever(type, 8, RECTANGLE.replace("2, 4", "16, 2"))
                .replaceFirst("(?s)(?<=NSET=ALL\n).*?(?=\\*ELEMENT)", nodes)
                .replace("1, ENCASTRE", "1, 2, 6\nTIP, 1\nTIP, 3, 6");
        assertThat(Decks.modes(deck + "*STEP\n*BUCKLE\n1\n*DLOAD\nBODY, P2, 1\n*END STEP\n")
                        .figure(0))
                .isCloseTo(3 * STRONG / 8e6, withinPercentage(0.2));
    }

    private static String forked(String dimensions, String loads) {
        return cantilever("B32", 10, "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=I\n" + dimensions + "\n")
                        .replace("1, ENCASTRE", "1, 1, 4\nTIP, 2, 4")
                + "*STEP\n*BUCKLE\n1\n*CLOAD\n" + loads + "*END STEP\n";
    }

    /**
     * Timoshenko and Gere: r0^2 (P - Py) (P - Pt) = P^2 y0^2, with Pt = G J / r0^2. The thin T has a flange of 10 by 0.1 and a
     * web of 10 by 0.1, and its nodes lie on its centroid, about 2.5 below its shear centre.
     */
    @Test
    void aTeeStrutBucklesByBendingAndTwistingTogether() {
        double polar = (25.0 / 3 + 125.0 / 6) / 2 + 2.5 * 2.5;
        double bending = Math.PI * Math.PI * Decks.MODULUS * 25 / 3 / 1e4;
        double twisting = Decks.MODULUS / 2.6 * 20 * 1e-3 / 3 / polar;
        double coupling = 1 - 2.5 * 2.5 / polar;
        double sum = bending + twisting;
        assertThat(Decks.modes(forked("7.5125, 10.05, 0, 10, 0, 0.1, 0.1", "TIP, 1, -1\n"))
                        .figure(0))
                .isCloseTo(
                        (sum - Math.sqrt(sum * sum - 4 * coupling * bending * twisting)) / (2 * coupling),
                        withinPercentage(2));
    }

    /** Without its warping it would twist at G J A / Ip, under a tenth of this load. */
    @Test
    void aStockyIColumnBucklesAboutItsWeakAxis() {
        String deck = forked("5, 10, 5, 5, 0.1, 0.1, 0.1", "TIP, 1, -1\n");
        assertThat(Decks.modes(deck).figure(0))
                .isCloseTo(Math.PI * Math.PI * Decks.MODULUS * 2.0842 / 1e4, withinPercentage(1));
    }

    /** Jirasek (2013): the critical length over (EI / rho g A)^(1/3). */
    @ParameterizedTest
    @CsvSource({"1, 1.9907", "12, 1.9863"})
    void aColumnBucklesUnderItsOwnWeight(int count, double length) {
        double factor = Decks.modes(cantilever("B23", count, RECTANGLE)
                        + "*STEP\n*BUCKLE\n1\n*DLOAD\nBODY, GRAV, 1e6, -1, 0, 0\n*END STEP\n")
                .figure(0);
        assertThat(100 * Math.cbrt(factor * 8e-3 / STRONG)).isCloseTo(length, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"B31", "B32", "B33"})
    void aNarrowCantileverBucklesSidewaysAndVibrates(String type) {
        String beam = cantilever(type, 20, RECTANGLE.replace("2, 4", "0.1, 4"));
        double weak = Decks.MODULUS * 4e-3 / 12;
        assertThat(Decks.modes(beam + "*STEP\n*BUCKLE\n1\n*CLOAD\nTIP, 2, 1\n*END STEP\n")
                        .figure(0))
                .isCloseTo(4.013 * Math.sqrt(weak * Decks.MODULUS / 2.6 * 0.328 * 4e-3) / 1e4, withinPercentage(1));
        assertThat(2
                        * Math.PI
                        * Decks.modes(beam + "*STEP\n*FREQUENCY\n1\n*END STEP\n")
                                .figure(0))
                .isCloseTo(3.516 * Math.sqrt(weak / 4e-10) / 1e4, withinPercentage(0.5));
    }

    /** The elastica at P L^2 / EI = 10 (Mattiasson, 1981). */
    @ParameterizedTest
    @ValueSource(strings = {"B21", "B32", "B33"})
    void followsTheElastica(String type) {
        DeckReport report = Decks.run(Decks.write(cantilever(type, 24, RECTANGLE.replace("2, 4", "6, 0.2"))
                + "*STEP, NLGEOM\n*STATIC\n*CLOAD\nTIP, 2, 0.8\n*NODE PRINT, NSET=TIP\nU\n*END STEP\n"));
        assertThat(Decks.lastRow(report).toArray()).containsExactly(new double[] {-55.5, 81.06, 0}, within(0.3));
    }
}
