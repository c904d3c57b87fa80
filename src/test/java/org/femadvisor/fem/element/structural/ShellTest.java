package org.femadvisor.fem.element.structural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
    private static String shell(double modulus, double poisson, double thickness) {
        return "*MATERIAL, NAME=M\n*ELASTIC\n" + modulus + ", " + poisson
                + "\n*DENSITY\n1\n*SHELL SECTION, ELSET=BODY, MATERIAL=M\n" + thickness + "\n";
    }

    private static Grid grid(String type, int first, int second, UnaryOperator<Vec3> map) {
        int step = type.matches("S[68].*") ? 2 : 1;
        return new Grid(type, new int[] {first / step, second / step}, map, true, 0);
    }

    private static String symmetry(String set, int axis) {
        return IntStream.of(axis + 1, 4 + (axis + 1) % 3, 4 + (axis + 2) % 3)
                .mapToObj(freedom -> set + ", " + freedom + "\n")
                .collect(Collectors.joining());
    }

    private static int corner(Grid grid, double x, double y) {
        return grid.nodes(p -> p.x() == x && p.y() == y).get(0);
    }

    static Stream<Arguments> plates() {
        double[][] mindlin = {{0.25, 1.324}, {0.2, 1.207}, {0.125, 1.081}, {0.075, 1.029}, {0.01, 1}, {0.0001, 1}};
        return Stream.of("S3", "S4", "S4R", "S6", "S8", "S8R")
                .flatMap(type -> Arrays.stream(mindlin).map(row -> Arguments.of(type, row[0], row[1])));
    }

    @ParameterizedTest
    @MethodSource("plates")
    void aSimplySupportedPlateNeitherLocksNorLosesItsShear(String type, double thickness, double factor) {
        Grid grid = grid(type, 12, 12, p -> p.times(0.5));
        Solution solution =
                Decks.solve(grid.withSides() + shell(10.92, 0.3, thickness) + "*BOUNDARY\nX0, 3, 4\nY0, 3\nY0, 5\n"
                        + symmetry("X1", 0) + symmetry("Y1", 1) + Decks.step("*DLOAD\nBODY, P, 1\n"));
        assertThat(Decks.displacement(solution, corner(grid, 1, 1)).z())
                .isCloseTo(0.00406 * factor / Math.pow(thickness, 3), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"S3", "S4", "S6", "S8R"})
    void scordelisLoRoof(String type) {
        Grid grid = grid(
                type,
                type.equals("S3") ? 56 : 24,
                type.equals("S3") ? 56 : 24,
                p -> new Vec3(
                        25 * p.x(),
                        25 * Math.sin(Math.toRadians(40 * p.y())),
                        25 * Math.cos(Math.toRadians(40 * p.y()))));
        Solution solution = Decks.solve(grid.withSides() + shell(4.32e8, 0, 0.25) + "*BOUNDARY\nX1, 2, 3\n"
                + symmetry("X0", 0) + symmetry("Y0", 1) + Decks.step("*DLOAD\nBODY, GRAV, 360, 0, 0, -1\n"));
        assertThat(Decks.displacement(solution, corner(grid, 0, 1)).z()).isCloseTo(-0.3024, withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"S3", "S4", "S6", "S8R"})
    void pinchedCylinder(String type) {
        Grid grid = grid(
                type,
                40,
                40,
                p -> new Vec3(300 * p.x(), 300 * Math.sin(Math.PI / 2 * p.y()), 300 * Math.cos(Math.PI / 2 * p.y())));
        Solution solution = Decks.solve(
                grid.withSides() + shell(3e6, 0.3, 3) + "*BOUNDARY\nX1, 2, 4\n" + symmetry("X0", 0) + symmetry("Y0", 1)
                        + symmetry("Y1", 2) + Decks.step("*CLOAD\n" + corner(grid, 0, 0) + ", 3, -0.25\n"));
        assertThat(Decks.displacement(solution, corner(grid, 0, 0)).z()).isCloseTo(-1.8248e-5, withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"S3", "S4", "S6", "S8R"})
    void pinchedHemisphere(String type) {
        int count = type.matches("S[36]") ? 64 : 24;
        Grid grid = grid(
                type,
                count,
                count,
                p -> new Vec3(10 * Math.cos(Math.toRadians(72 * p.y())), 0, 10 * Math.sin(Math.toRadians(72 * p.y())))
                        .rotated(new Vec3(0, 0, Math.PI / 2 * p.x())));
        Solution solution = Decks.solve(grid.withSides() + shell(6.825e7, 0.3, 0.04) + "*BOUNDARY\n" + symmetry("X0", 1)
                + symmetry("X1", 0) + corner(grid, 0, 1) + ", 3\n"
                + Decks.step("*CLOAD\n" + corner(grid, 0, 0) + ", 1, 1\n" + corner(grid, 1, 0) + ", 2, -1\n"));
        assertThat(Decks.displacement(solution, corner(grid, 0, 0)).x()).isCloseTo(0.094, withinPercentage(2));
    }

    @Test
    void aStripRollsIntoARing() {
        Grid grid = Grid.box("S4", new Vec3(12, 1, 0), 32, 1);
        DeckReport report = Decks.run(Decks.write(Decks.ABAQUS + grid.withSides() + shell(1.2e6, 0, 0.1)
                + "*BOUNDARY\nX0, 1, 6\n*STEP, NLGEOM\n*STATIC\n*CLOAD\nX1, 5, " + (float) (-Math.PI * 100 / 12)
                + "\n*NODE PRINT, NSET=X1\nU\n*END STEP\n"));
        assertThat(report.run().completed()).isTrue();
        assertThat(Decks.lastRow(report).minus(new Vec3(-12, 0, 0)).norm()).isLessThan(0.02 * 12);
    }

    /** Argyris's frame with inner edges of 240. CalculiX 2.20 gives 1.0416 on 128 by 8 S8R. */
    @Test
    void anLShapedPlateBucklesSideways() {
        Grid grid = new Grid(
                "S8R",
                new int[] {32, 2},
                p -> {
                    double reach = 240 + 30 * p.y();
                    return p.x() <= 0.5
                            ? new Vec3(2 * p.x() * reach, 30 * p.y(), 0)
                            : new Vec3(reach, 30 * p.y() - (2 * p.x() - 1) * reach, 0);
                },
                false,
                0);
        String deck = grid.withSides() + shell(71240, 0.31, 0.6) + "*BOUNDARY\nX0, 1, 6\n*STEP\n*BUCKLE\n1\n*CLOAD\n"
                + corner(grid, 1, 0.5) + ", 1, 1\n*END STEP\n";
        assertThat(Decks.modes(deck).figure(0)).isCloseTo(1.0416, withinPercentage(0.5));
    }

    private static final Grid STRIP = Grid.box("S8R", new Vec3(100, 10, 0), 10, 1);

    private static String endLoad(int direction, double total) {
        return "*CLOAD\n" + corner(STRIP, 1, 0) + ", " + direction + ", " + (float) (total / 6) + "\n"
                + corner(STRIP, 1, 1) + ", " + direction + ", " + (float) (total / 6) + "\n" + corner(STRIP, 1, 0.5)
                + ", " + direction + ", " + (float) (total * 2 / 3) + "\n";
    }

    @Test
    void aPullOnTheTopSurfaceBendsAStripAndQuadruplesItsStress() {
        Solution solution =
                Decks.solve(STRIP.withSides() + shell(1000, 0, 2).replace("MATERIAL=M", "MATERIAL=M, OFFSET=0.5")
                        + "*BOUNDARY\nX0, 1, 6\n" + Decks.step(endLoad(1, 20)));
        assertThat(Decks.displacement(solution, corner(STRIP, 1, 0)).z())
                .isCloseTo(-20 * 1e4 / (2 * 1000 * 80 / 12.0), withinPercentage(0.01));
        assertThat(Decks.points(solution).stream()
                        .limit(3)
                        .mapToDouble(point -> point.stress()[0])
                        .toArray())
                .containsExactly(new double[] {-2, 1, 4}, within(1e-4));
    }

    @Test
    void aCrossPlyBendsAsLaminateTheorySays() {
        String laminate =
                "*MATERIAL, NAME=M\n*ELASTIC, TYPE=LAMINA\n100000, 5000, 0, 4000, 4000, 3000\n*SHELL SECTION, ELSET=BODY, COMPOSITE\n1, 3, M, 90\n1, 3, M, 0\n1, 3, M, 90\n";
        Solution solution = Decks.solve(
                Decks.ABAQUS + STRIP.withSides() + laminate + "*BOUNDARY\nX0, 1, 6\n" + Decks.step(endLoad(5, -10)));
        assertThat(Decks.displacement(solution, corner(STRIP, 1, 0)).z())
                .isCloseTo(1e4 / 2 / ((100000 + 26 * 5000) / 12.0), withinPercentage(0.01));
    }

    @Test
    void layersOnTheSameNodesAreNotFlipped() {
        String upper =
                STRIP.cards().replaceFirst("(?s).*?\\*ELEMENT[^\n]*\n", "").replaceAll("(?m)^(\\d+),", "100$1,");
        String deck = Decks.ABAQUS + STRIP.withSides() + "*ELEMENT, TYPE=S8R, ELSET=UPPER\n" + upper
                + shell(1000, 0, 2).replace("MATERIAL=M", "MATERIAL=M, OFFSET=0.5")
                + "*SHELL SECTION, ELSET=UPPER, MATERIAL=M, OFFSET=-0.5\n2\n*BOUNDARY\nX0, 1, 6\n"
                + Decks.step(endLoad(5, -1));
        assertThat(Decks.raised(Decks.check(deck))).isEmpty();
        assertThat(Decks.displacement(Decks.solve(deck), corner(STRIP, 1, 0)).z())
                .isCloseTo(1e4 / 2 / (1000 * 640 / 12.0), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"true, ''", "false, dialect-trap"})
    void symmetryOnACurvedEdgeTrapsCalculixUnlessItsAxesLieInTheShell(boolean local, String expected) {
        Grid grid = grid("S8R", 8, 8, p -> new Vec3(100, 0, 200 * p.x()).rotated(new Vec3(0, 0, Math.PI / 2 * p.y())));
        String deck = grid.withSides() + shell(200000, 0.3, 2)
                + (local
                        ? "*TRANSFORM, NSET=X0, TYPE=C\n0, 0, 0, 0, 0, 1\n*BOUNDARY\nX0, 5\n"
                        : "*BOUNDARY\nX0, 4, 5\n")
                + "X0, 3\nX1, 1, 3\n" + Decks.step("*DLOAD\nBODY, P, 0.1\n");
        assertThat(String.join(" ", Decks.raised(Decks.check(deck)))).isEqualTo(expected);
    }

    @Test
    void aStripCollapsesAtItsPlasticMoment() {
        String deck = STRIP.withSides() + shell(200000, 0.3, 2).replace("*DENSITY\n1", "*PLASTIC\n100, 0")
                + "*BOUNDARY\nX0, 1\nX0, 5\n" + corner(STRIP, 0, 0.5) + ", 2, 4\n" + Decks.step(endLoad(5, 2000));
        assertThat(Decks.run(Decks.write(deck)).run().outcome().loadFactor()).isCloseTo(0.5, withinPercentage(2));
    }

    /** The classical stress is E t / (R sqrt(3 (1 - nu^2))), which the load is. The larger mesh crowds its eigenvalues. */
    @ParameterizedTest
    @CsvSource({"4, 16, 90", "8, 16, 90", "4, 32, 90", "48, 24, 180"})
    void wideElementsDoNotLetACylinderBuckleEarly(int around, int along, double degrees) {
        Grid grid = grid(
                "S8R",
                around,
                along,
                p -> new Vec3(500, 0, 500 * p.y()).rotated(new Vec3(0, 0, Math.toRadians(degrees) * p.x())));
        double perElement = 200000 * 25 / Math.sqrt(2.73) * Math.toRadians(degrees) / (around / 2.0);
        String load = IntStream.rangeClosed(0, around)
                .mapToObj(k -> grid.nodes(p -> p.y() == 1 && Math.abs(p.x() * around - k) < 1e-9)
                                .get(0) + ", 3, "
                        + (float) (-perElement * (k % 2 == 1 ? 4 : k % around == 0 ? 1 : 2) / 6) + "\n")
                .collect(Collectors.joining());
        String deck = grid.withSides() + shell(200000, 0.3, 5) + "*BOUNDARY\nY0, 1, 3\nY1, 1, 2\n" + symmetry("X0", 1)
                + symmetry("X1", degrees == 90 ? 0 : 1) + "*STEP\n*BUCKLE\n2\n*CLOAD\n" + load + "*END STEP\n";
        assertThat(Decks.modes(deck).figure(0)).isCloseTo(1, withinPercentage(4));
    }

    /** Without Poisson's effect the strip is a beam, whose tenth mode has k L = 9.5 pi. */
    @Test
    void wideElementsAddNoFalseModes() {
        String deck = Grid.box("S8R", new Vec3(100, 50, 0), 40, 1).withSides() + shell(12, 0, 0.1)
                + "*BOUNDARY\nX0, 1, 6\nALL, 1, 2\nALL, 4\n*STEP\n*FREQUENCY\n10\n*END STEP\n";
        assertThat(2 * Math.PI * Decks.modes(deck).figure(9))
                .isCloseTo(0.1 * Math.pow(0.095 * Math.PI, 2), withinPercentage(1));
    }

    /** Timoshenko and Woinowsky-Krieger: 0.00126 q a^4 / D. */
    @Test
    void fourByFourS8RSolveAVeryThinClampedPlate() {
        Grid grid = grid("S8R", 8, 8, p -> p);
        Solution solution = Decks.solve(grid.withSides() + shell(10.92, 0.3, 1e-4)
                + "*BOUNDARY\nX0, 1, 6\nX1, 1, 6\nY0, 1, 6\nY1, 1, 6\n" + Decks.step("*DLOAD\nBODY, P, 1e-12\n"));
        assertThat(Decks.displacement(solution, corner(grid, 0.5, 0.5)).z()).isCloseTo(0.00126, withinPercentage(1));
    }

    /** Allen's thin faces: D = E b t d^2 / 2, and the shear stiffness is G b d^2 / c. */
    @Test
    void aSandwichShearsInItsCore() {
        String sandwich = "*MATERIAL, NAME=M\n*ELASTIC\n200000, 0\n*MATERIAL, NAME=FOAM\n*ELASTIC\n20, 0\n"
                + "*SHELL SECTION, ELSET=BODY, COMPOSITE\n0.1, 3, M\n5, 3, FOAM\n0.1, 3, M\n";
        Solution solution = Decks.solve(
                Decks.ABAQUS + STRIP.withSides() + sandwich + "*BOUNDARY\nX0, 1, 6\n" + Decks.step(endLoad(3, 1)));
        assertThat(Decks.displacement(solution, corner(STRIP, 1, 0)).z())
                .isCloseTo(1e6 / (3 * 1e5 * 5.1 * 5.1) + 100 * 5 / (100 * 5.1 * 5.1), withinPercentage(1));
    }

    private static String inPlaneCantilever(String type) {
        Grid grid = Grid.box(type, new Vec3(6, 0.2, 0), 6, 1);
        return Decks.ABAQUS + grid.withSides() + shell(1e7, 0.3, 0.1) + "*BOUNDARY\nX0, 1, 6\n"
                + Decks.step("*CLOAD\nX1, 2, 0.5\n*NODE PRINT, NSET=X1\nU\n");
    }

    /** MacNeal and Harder's straight cantilever deflects 0.1081. */
    @Test
    void fourNodeShellsBendInTheirPlaneAndTrianglesAreReported() {
        DeckReport quadrilaterals = Decks.run(Decks.write(inPlaneCantilever("S4")));
        assertThat(Decks.lastRow(quadrilaterals).y()).isCloseTo(0.1081, withinPercentage(1));
        assertThat(Decks.raised(quadrilaterals)).isEmpty();
        assertThat(Decks.raised(Decks.run(Decks.write(inPlaneCantilever("S3")))))
                .containsExactly("stiff-simplex");
    }

    @Test
    void aTemperatureGradientIsNoDecimalComma() {
        DeckReport report = Decks.check(STRIP.withSides() + shell(1000, 0, 2) + "*BOUNDARY\nX0, 1, 6\n"
                + Decks.step("*TEMPERATURE\nALL,0,2\n"));
        assertThat(Decks.raised(report)).doesNotContain("decimal-comma");
        assertThat(report.verdict().notChecked()).anyMatch(gap -> gap.reason().contains("temperature gradient"));
    }

    @Test
    void aClampedSquarePlateHasLeissasFrequency() {
        String deck = grid("S8R", 12, 12, p -> p).withSides() + shell(10.92, 0.3, 0.001)
                + "*BOUNDARY\nX0, 1, 6\nX1, 1, 6\nY0, 1, 6\nY1, 1, 6\n*STEP\n*FREQUENCY\n1\n*END STEP\n";
        assertThat(2 * Math.PI * Decks.modes(deck).figure(0)).isCloseTo(35.985e-3, withinPercentage(1));
    }

    @Test
    void thePlainFormLocksWhenAskedFor() {
        Path deck = Decks.write(
                Decks.ABAQUS + Grid.box("S4", new Vec3(100, 10, 0), 10, 1).withSides() + shell(200000, 0, 1)
                        + "*BOUNDARY\nX0, 1, 6\n" + Decks.step("*CLOAD\nX1, 3, 0.01\n*NODE PRINT, NSET=X1\nU\n"));
        // False shear stores k G / E (a / h)^2 times the energy of bending.
        assertThat(Decks.lastRow(Decks.run(deck)).z()
                        / Decks.lastRow(Decks.run(deck, "shells=locking")).z())
                .isCloseTo(1 + 100 / 2.4, withinPercentage(2));
    }
}
