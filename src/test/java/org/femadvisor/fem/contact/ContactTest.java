package org.femadvisor.fem.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContactTest {
    private static String pair(String slave, String master, String type, String law) {
        return "*SURFACE INTERACTION, NAME=I\n" + law + "*CONTACT PAIR, INTERACTION=I, TYPE=" + type + " TO SURFACE\n"
                + slave + ", " + master + "\n";
    }

    /** A block on a base that is 2 wide and 1 high. The meshes do not match. */
    private static String stack(String type, double gap, double width) {
        boolean solid = type.startsWith("C3D");
        return new Grid(
                                type,
                                solid ? new int[] {3, 1, 2} : new int[] {3, 1},
                                p -> new Vec3(2 * p.x(), p.y() - 1, p.z()),
                                false,
                                0)
                        .withSides()
                + new Grid(
                                type,
                                solid ? new int[] {4, 1, 3} : new int[] {4, 2},
                                p -> new Vec3(width * p.x(), gap + p.y(), p.z()),
                                false,
                                1000)
                        .withSides("B")
                + Decks.STEEL
                + Decks.SECTION;
    }

    @ParameterizedTest
    @ValueSource(strings = {"CPE4", "CPE8", "CAX8", "C3D4", "C3D8", "C3D10", "C3D20"})
    void anEvenPressurePassesThroughMeshesThatDoNotMatch(String type) {
        Solution solution = Decks.steer(stack(type, 0, 2) + pair("BY0", "Y1", "SURFACE", "")
                        + "*BOUNDARY\nY0, 2\nX0, 1\nBX0, 1\n" + (type.startsWith("C3D") ? "Z0, 3\nBZ0, 3\n" : "")
                        + Decks.step("*DSLOAD\nBY1, P, 10\n"))
                .last();

        assertThat(Decks.points(solution))
                .allSatisfy(point -> assertThat(point.stress()[1]).isCloseTo(-10, withinPercentage(0.1)));
        assertThat(Vectors.largest(solution.extras().pressure())).isCloseTo(10, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"LINEAR;1e5;1e-4", "EXPONENTIAL;1e-3, 0.1;1e-3", "TABULAR;0, 0|5, 1e-3|6, 1.1e-3;1.5e-3"})
    void aGapIsClosedAndTheStatedLawHolds(String law, String data, double overclosure) {
        Solution solution = Decks.steer(stack("CPS4", 3, 2)
                        + pair(
                                "BY0",
                                "Y1",
                                "SURFACE",
                                "*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=" + law + "\n" + data.replace('|', '\n')
                                        + "\n")
                        + "*BOUNDARY\nY0, 2\nX0, 1\nBX0, 1\n" + Decks.step("*DSLOAD\nBY1, P, 10\n"))
                .last();

        assertThat(-Decks.displacement(solution, new Vec3(0, 4, 0)).y() - 3)
                .isCloseTo(overclosure + 2 * 10 / Decks.MODULUS, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"CPE4,SURFACE", "CPE4,NODE", "CPE8,SURFACE"})
    void aCylinderOnAPlaneHasHertzsPressure(String type, String kind) {
        double radius = 200;
        DoubleUnaryOperator graded = s -> 1.5 * s + 18.5 * Math.pow(s, 5);
        int count = type.equals("CPE8") ? 16 : 30;
        String cylinder = new Grid(
                        type,
                        new int[] {count, count / 2},
                        p -> new Vec3(
                                graded.applyAsDouble(p.x()),
                                graded.applyAsDouble(p.y())
                                        + (1 - p.y()) * Math.pow(graded.applyAsDouble(p.x()), 2) / (2 * radius),
                                0),
                        true,
                        0)
                .withSides();
        String plane =
                new Grid(type, new int[] {3, 1}, p -> new Vec3(21 * p.x(), p.y() - 1, 0), false, 5000).withSides("B");
        double load = 40 * 20;
        double peak = Math.sqrt(load * Decks.MODULUS / (1 - 0.09) / (Math.PI * radius));

        Solution solution = Decks.steer(cylinder + plane + Decks.STEEL + Decks.SECTION + pair("Y0", "BY1", kind, "")
                        + "*BOUNDARY\nBALL, 1, 2\nX0, 1\n" + Decks.step("*DSLOAD\nY1, P, 20\n"))
                .last();

        assertThat(Vectors.largest(solution.extras().pressure())).isCloseTo(peak, withinPercentage(3));
    }

    private static String slope(String dialect, String type, double tangent, String procedure) {
        return dialect + stack(type, 0, 1.5).replace("200000, 0.3\n", "200000, 0.3\n*DENSITY\n1\n")
                + pair("BY0", "Y1", "SURFACE", "*FRICTION\n0.3\n") + "*BOUNDARY\nALL, 1, 3\n*STEP\n" + procedure
                + "*DLOAD\nBODY, GRAV, " + (float) Math.hypot(1, tangent) + ", " + tangent + ", -1, 0\n*END STEP\n";
    }

    @ParameterizedTest
    @CsvSource({"true,CPE4", "false,CPE4", "true,C3D8", "false,C3D20"})
    void aBlockSticksBelowTheAngleOfFrictionAndNothingHoldsItAbove(boolean abaqus, String type) {
        String dialect = abaqus ? Decks.ABAQUS : "";

        assertThat(Decks.displacement(
                                Decks.steer(slope(dialect, type, 0.28, "*STATIC\n"))
                                        .last(),
                                1001)
                        .norm())
                .isLessThan(0.003);
        assertThat(Decks.steer(slope(dialect, type, 0.32, "*STATIC\n"))
                        .outcome()
                        .stop()
                        .reason())
                .contains("slides");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*DYNAMIC\n0.01, 1\n", "*DYNAMIC, EXPLICIT\n, 1\n"})
    void aSlippingBlockAcceleratesAsCoulombSays(String procedure) {
        assertThat(Decks.displacement(
                                Decks.steer(slope("", "CPE4", 0.6, procedure)).last(), 1001)
                        .x())
                .isCloseTo((0.6 - 0.3) / 2, withinPercentage(3));
    }

    @Test
    void aBlockDraggedOverSeveralFacesFeelsItsFriction() {
        Solution solution = Decks.steer(stack("C3D8", 0, 0.8) + pair("BY0", "Y1", "SURFACE", "*FRICTION\n0.2\n")
                        + "*BOUNDARY\nY0, 1, 3\nBY1, 1\nBY1, 3\n*STEP, NLGEOM\n*STATIC\n*DSLOAD\nBY1, P, 10\n*END STEP\n"
                        + Decks.step("*BOUNDARY\nBY1, 1, 1, 1.1\n"))
                .last();

        double drag = solution.step().loads(Load.Support.class).stream()
                .filter(support -> solution.step().finalValue(support) > 0)
                .mapToDouble(support -> solution.internal()[Model.freedom(support.node(), 0)])
                .sum();
        assertThat(drag).isCloseTo(0.2 * 10 * 0.8, withinPercentage(1));
    }

    /** The angle from the normal at which a ring leaves a plane that it has hit at 45 degrees, and its spin. */
    private static double[] bounce(double friction) {
        int count = 24;
        StringBuilder ring = new StringBuilder("*NODE, NSET=RING\n");
        for (int k = 0; k < 2 * count; k++) {
            Vec3 at = new Vec3(k < count ? 9 : 10, 0, 0).rotated(new Vec3(0, 0, 2 * Math.PI * k / count));
            ring.append(String.format(Locale.ROOT, "%d, %.9f, %.9f\n", 101 + k, at.x(), at.y() + 10.2));
        }
        ring.append("*ELEMENT, TYPE=CPS4, ELSET=HOOP\n");
        IntStream.range(0, count)
                .forEach(k -> ring.append(String.format(
                        Locale.ROOT,
                        "%d, %d, %d, %d, %d\n",
                        101 + k,
                        101 + k,
                        101 + count + k,
                        101 + count + (k + 1) % count,
                        101 + (k + 1) % count)));
        Solution last = Decks.steer(
                        new Grid("CPS4", new int[] {6, 1}, p -> new Vec3(60 * p.x() - 15, 2 * p.y() - 2, 0), false, 0)
                                        .withSides()
                                + ring
                                + "*SURFACE, NAME=RIM\nHOOP, S2\n*MATERIAL, NAME=M\n*ELASTIC\n100, 0\n*DENSITY\n0.01\n"
                                + Decks.SECTION + Decks.SECTION.replace("BODY", "HOOP")
                                + pair("RIM", "Y1", "SURFACE", "*FRICTION\n" + friction + "\n")
                                + "*BOUNDARY\nALL, 1, 2\n*INITIAL CONDITIONS, TYPE=VELOCITY\nRING, 1, 1.4\nRING, 2, -1.4\n*STEP, NLGEOM\n*DYNAMIC\n0.05, 9\n*END STEP\n")
                .last();
        Mesh mesh = last.model().mesh();
        int[] nodes = IntStream.range(101, 101 + 2 * count)
                .map(label -> mesh.nodeLabels().find("", label))
                .toArray();
        Function<IntFunction<Vec3>, Vec3> mean = field -> Arrays.stream(nodes)
                .mapToObj(field)
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / nodes.length);
        IntFunction<Vec3> velocity = node -> Vec3.of(last.extras().velocity(), Model.freedom(node, 0));
        Vec3 centre = mean.apply(node -> last.configuration().position(mesh, node));
        return new double[] {
            Math.toDegrees(
                    Math.atan2(mean.apply(velocity).x(), mean.apply(velocity).y())),
            mean.apply(node -> last.configuration()
                                    .position(mesh, node)
                                    .minus(centre)
                                    .cross(velocity.apply(node)))
                            .z()
                    / 90
        };
    }

    @Test
    void aRingLeavesFlatterWithoutFrictionAndSteeperAndSpinningWithIt() {
        double[] smooth = bounce(0);
        double[] rough = bounce(0.3);

        assertThat(smooth[0]).isBetween(45.0, 55.0);
        assertThat(smooth[1]).isCloseTo(0, within(1e-3));
        assertThat(rough[0]).isBetween(25.0, 42.0);
        assertThat(rough[1]).isLessThan(-0.04);
    }

    @Test
    void aBlockOnAStiffLawIsDraggedAcrossSeveralFaces() {
        Decks.Steered run = Decks.steer(
                stack("CPE4", 0, 0.8)
                        + pair(
                                "BY0",
                                "Y1",
                                "SURFACE",
                                "*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR\n1e8\n*FRICTION\n0.1, 1e7\n")
                        + "*BOUNDARY\nY0, 1, 2\nBY1, 1\n*STEP, NLGEOM\n*STATIC\n*DSLOAD\nBY1, P, 10\n*END STEP\n*STEP, NLGEOM\n*STATIC\n*BOUNDARY\nBY1, 1, 1, 1.1\n*END STEP\n");
        // The mean shear stress in the base is the friction force over its width.
        assertThat(Decks.points(run.last()).stream()
                        .filter(point -> point.position().y() < 0)
                        .mapToDouble(point -> point.stress()[3] * point.volume())
                        .sum())
                .isCloseTo(0.1 * 10 * 0.8, withinPercentage(1));
        assertThat(run.outcome().iterations()).isLessThan(150);
    }
}
