package org.femadvisor.fem.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.element.thermal.Conductor;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeatTest {
    private static final String MATERIAL =
            "*MATERIAL, NAME=M\n*ELASTIC\n1000, 0.3\n*EXPANSION\n1e-4\n*CONDUCTIVITY\n2\n*DENSITY\n1\n*SPECIFIC HEAT\n2\n";
    private static final String COLD = Decks.SECTION + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 0\n";

    private static double at(Solution solution, Grid grid, double x, double y) {
        return solution.configuration()
                .temperature()[
                solution.model()
                        .mesh()
                        .nodeLabels()
                        .find("", grid.nodes(p -> p.x() == x && p.y() == y).get(0))];
    }

    private static String steady(String cards) {
        return "*STEP\n*HEAT TRANSFER, STEADY STATE\n" + cards + "*END STEP\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"DC2D3", "DC2D8", "DC3D8", "DC3D10", "DC3D15", "C3D8T"})
    void aFluxLeavesThroughAFilm(String type) {
        Grid grid = type.contains("2D")
                ? Grid.box(type, new Vec3(4, 1, 0), 2, 2)
                : Grid.box(type, new Vec3(4, 1, 1), 2, 2, 1);

        Solution solution = Decks.steer(Decks.ABAQUS
                        + grid.withSides()
                        + MATERIAL
                        + COLD
                        + steady("*DSFLUX\nX0, S, 10\n*SFILM\nX1, F, 20, 5\n"))
                .last();

        assertThat(at(solution, grid, 0, 0)).isCloseTo(20 + 10 / 5.0 + 10 * 4 / 2.0, within(1e-6));
    }

    @Test
    void aRingRadiatesWhatItIsGiven() {
        Grid grid = new Grid("DCAX8", new int[] {8, 1}, p -> p.plus(Vec3.axis(0)), false, 0);

        Solution solution = Decks.steer(Decks.ABAQUS + grid.withSides() + MATERIAL + COLD
                        + "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=0, STEFAN BOLTZMANN=5.67e-8\n"
                        + steady("*DSFLUX\nX0, S, 2000\n*SRADIATE\nX1, R, 0, 0.5\n"))
                .last();

        assertThat(at(solution, grid, 0, 0))
                .isCloseTo(Math.pow(1000 / (0.5 * 5.67e-8), 0.25) + 1000 * Math.log(2), withinPercentage(0.01));
    }

    @Test
    void aSlabWarmsAsFouriersSeriesSays() {
        Grid grid = Grid.box("CPS8", new Vec3(1, 0.1, 0), 10, 1);

        Solution solution = Decks.steer(grid.withSides() + MATERIAL + COLD
                        + "*STEP\n*HEAT TRANSFER\n0.5, 0.5\n*BOUNDARY\nX0, 11, 11, 100\n*END STEP\n")
                .last();

        assertThat(at(solution, grid, 1, 0))
                .isCloseTo(100 * (1 - 4 / Math.PI * Math.exp(-Math.PI * Math.PI / 8)), withinPercentage(2));
    }

    @Test
    void motzsProblemHasItsLeadingCoefficient() {
        Grid grid = new Grid(
                "CPS8", new int[] {32, 16}, p -> new Vec3(Math.pow(2 * p.x() - 1, 5), Math.pow(p.y(), 5), 0), false, 0);

        Solution solution = Decks.steer(grid.withSides()
                        + grid.nodeSet("COLD", p -> p.y() == 0 && p.x() <= 0.5)
                        + MATERIAL
                        + COLD
                        + steady("*BOUNDARY\nCOLD, 11, 11, 0\nX1, 11, 11, 500\n"))
                .last();

        // The next two coefficients are 87.6559 and 17.2379 (Lu, Hu and Li, 2004).
        double radius = 1 / 32.0;
        assertThat(at(solution, grid, 0.75, 0) / Math.sqrt(radius) - 87.6559 * radius - 17.2379 * radius * radius)
                .isCloseTo(401.1625, withinPercentage(0.2));
    }

    @Test
    void aSteadyFieldLeavesAFreePlateWithoutStress() {
        Grid grid = Grid.box("CPS8", new Vec3(1, 1, 0), 8, 8);
        String rim = grid.nodes(p -> p.x() * (1 - p.x()) * p.y() * (1 - p.y()) == 0).stream()
                .map(node -> node + ", 11, 11, "
                        + (float) (100
                                * Math.exp(grid.positions().get(node).x())
                                * Math.cos(grid.positions().get(node).y()))
                        + "\n")
                .collect(Collectors.joining());

        Solution solution = Decks.steer(grid.withSides() + MATERIAL + COLD
                        + "*BOUNDARY\n1, 1, 2\n2, 2\n*STEP\n*COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE\n*BOUNDARY\n"
                        + rim + "*END STEP\n")
                .last();

        // Held, it would carry E alpha T = 27.
        assertThat(solution.largestDisplacement()).isGreaterThan(0.01);
        assertThat(Decks.points(solution)).allMatch(point -> Voigt.vonMises(point.stress()) < 0.027);
    }

    @ParameterizedTest
    @ValueSource(strings = {"coupled", "staggered"})
    void aStripHeatedOnOneSideCurlsIntoACircle(String coupling) {
        Grid grid = Grid.box("CPS8R", new Vec3(200 * Math.PI, 1, 0), 48, 2);

        Solution solution = Decks.steer(
                        Decks.ABAQUS + grid.withSides() + MATERIAL + COLD
                                + "*BOUNDARY\nX0, 1\n1, 2\n*STEP, NLGEOM\n*COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE\n*BOUNDARY\nY0, 11, 11, 0\n*DSFLUX\nY1, S, 200\n*END STEP\n",
                        "coupling=" + coupling)
                .last();

        Vec3 middle = new Vec3(100 * Math.PI, 0, 0);
        assertThat(Decks.displacement(solution, middle).y()).isCloseTo(-200, withinPercentage(2));
        assertThat(Decks.displacement(solution, middle.times(2)).x()).isCloseTo(-200 * Math.PI, withinPercentage(2));
    }

    /** An insulated bar is pulled, warms and softens. With s = 100 + 300 e - 4 T and dT = 0.45 s de, it carries 110 at e = ln(120 / 102) / 1.8. */
    @Test
    void plasticWorkHeatsABarAndTheCoupledTangentNeedsFewerIterations() {
        String deck = Decks.ABAQUS + Grid.box("CPS4T", new Vec3(1, 1, 0), 1, 1).withSides()
                + MATERIAL.replace("1000, 0.3\n*EXPANSION\n1e-4", "1e6, 0.3\n*EXPANSION\n1e-3")
                + "*PLASTIC\n100, 0, 0\n400, 1, 0\n20, 0, 20\n320, 1, 20\n*INELASTIC HEAT FRACTION\n0.9\n" + COLD
                + "*BOUNDARY\nX0, 1\nY0, 2\n*STEP, AMPLITUDE=RAMP, INC=200\n*COUPLED TEMPERATURE-DISPLACEMENT\n0.005, 1\n*CLOAD\nX1, 1, 55\n*END STEP\n";
        Decks.Steered coupled = Decks.steer(deck, "coupling=coupled");
        Decks.Steered staggered = Decks.steer(deck, "coupling=staggered");

        assertThat(Decks.points(coupled.last()).get(0).plasticStrain())
                .isCloseTo(Math.log(120 / 102.0) / 1.8, withinPercentage(2));
        assertThat(staggered.last().configuration().temperature())
                .containsExactly(coupled.last().configuration().temperature(), within(0.1));
        assertThat(coupled.outcome().iterations())
                .isLessThan(staggered.outcome().iterations());
        assertThat(Decks.steer(deck).outcome().iterations())
                .isLessThan(staggered.outcome().iterations());
    }

    /** CalculiX 2.20 prints 45.65588 three elements from the end. With the capacity of the held nodes it would be 38.7. */
    @Test
    void inCalculixAHeldNodeTakesNoHeatFromItsNeighbours() {
        Grid grid = Grid.box("C3D8", new Vec3(100, 10, 10), 10, 1, 1);

        Solution solution = Decks.solve(
                grid.withSides()
                        + "*MATERIAL, NAME=M\n*CONDUCTIVITY\n50\n*DENSITY\n7.85e-9\n*SPECIFIC HEAT\n4.6e8\n"
                        + Decks.SECTION
                        + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 20\n*STEP\n*HEAT TRANSFER, DIRECT\n2., 8.\n*BOUNDARY\nX0, 11, 11, 500\n*END STEP\n");

        assertThat(at(solution, grid, 0.3, 0)).isCloseTo(45.65588, withinPercentage(0.01));
    }

    /** Fourier's law: 100 degrees over a length of 10, with a conductivity of 50. */
    @Test
    void theFluxAtEachPointIsFouriers() {
        Solution solution = Decks.solve(
                AxialBar.of(AxialBar.MATERIAL) + AxialBar.conduction("*BOUNDARY\nX0, 11, 11, 0\nX1, 11, 11, 100\n"));
        Conductor conductor = new Conductor(solution.space(), 0, solution.configuration());
        assertThat(conductor.fluxes(Dense.gather(solution.configuration().temperature(), conductor.freedoms())))
                .hasSize(8)
                .allSatisfy(flux -> assertThat(flux).containsExactly(new double[] {-500, 0, 0}, within(1e-9)));
    }
}
