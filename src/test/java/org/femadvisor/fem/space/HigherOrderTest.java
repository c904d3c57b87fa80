package org.femadvisor.fem.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.procedure.Results;
import org.femadvisor.fem.solver.ClassicController;
import org.femadvisor.fem.solver.Solution;
import org.junit.jupiter.api.Test;

/** Every procedure works on a space whose unknowns also sit on edges and in cells. The expected values are closed forms. */
class HigherOrderTest {
    private static final double LENGTH = 100;
    private static final double DEPTH = 2;
    private static final double MODULUS = 200000;
    private static final double DENSITY = 8e-9;
    private static final double CONDUCTIVITY = 50;
    private static final double BENDING = MODULUS * DEPTH * DEPTH * DEPTH / 12;
    private static final Vec3 TIP = new Vec3(LENGTH, 0, 0);

    private static final class Run implements Results {
        private Solution last;
        private Modes modes;

        @Override
        public void equilibrium(Solution solution) {
            last = solution;
        }

        @Override
        public void modes(Modes found) {
            modes = found;
        }
    }

    /** A strip of unit thickness without lateral contraction. */
    private static Run strip(int elements, int order, String history) {
        Model model = Decks.model(
                Grid.box("CPS4", new Vec3(LENGTH, DEPTH, 0), elements, 1).withSides()
                        + "*MATERIAL, NAME=M\n*ELASTIC\n200000, 0\n*DENSITY\n8e-9\n*CONDUCTIVITY\n50\n*EXPANSION\n1e-5\n"
                        + Decks.SECTION + "1.\n" + history);
        Space space = new Space(model, new HierarchicQuadrilaterals(model.mesh(), order), UnaryOperator.identity());
        Run run = new Run();
        assertThat(Analysis.run(new Elements(space), new ClassicController(), run)
                        .stop())
                .isNull();
        return run;
    }

    private static double strainEnergy(Solution solution) {
        return Arrays.stream(solution.elements().active())
                .mapToDouble(element -> solution.response(element).strainEnergy())
                .sum();
    }

    /** A spinning bar stretches as a cubic, and stores A rho^2 omega^4 L^5 / (15 E). */
    @Test
    void theThirdOrderHoldsACubicAndTheSecondDoesNot() {
        String spin = "*BOUNDARY\nX0, 1, 2\n" + Decks.step("*DLOAD\nBODY, CENTRIF, 1e6, 0, 0, 0, 0, 1, 0\n");
        double exact = DEPTH * Math.pow(DENSITY * 1e6, 2) * Math.pow(LENGTH, 5) / (15 * MODULUS);
        assertThat(strainEnergy(strip(1, 3, spin).last)).isCloseTo(exact, withinPercentage(1e-6));
        assertThat(strainEnergy(strip(1, 2, spin).last)).isLessThan(0.99 * exact);
    }

    /** q L^4 / (8 E I). Shear adds 0.03%, while the nodes' functions alone would lock at 1% of it. */
    @Test
    void aPressureAndAClampReachTheFunctionsOfEdges() {
        Solution bent = strip(2, 4, "*BOUNDARY\nX0, 1, 2\n" + Decks.step("*DSLOAD\nY1, P, 1e-3\n")).last;
        assertThat(Decks.displacement(bent, TIP).y())
                .isCloseTo(-1e-3 * Math.pow(LENGTH, 4) / (8 * BENDING), withinPercentage(0.05));
    }

    /** The elastica under P L^2 / (E I) = 1 deflects by 0.30172 L (Mattiasson, IJNME 17, 1981). */
    @Test
    void theIncrementLoopFollowsALargeDeflection() {
        double force = BENDING / (LENGTH * LENGTH);
        Solution bent = strip(
                        3,
                        4,
                        "*BOUNDARY\nX0, 1, 2\n*STEP, NLGEOM\n*STATIC\n0.1, 1\n*CLOAD\nX1, 2, " + force / 2
                                + "\n*END STEP\n")
                .last;
        Vec3 middle = Decks.displacement(bent, TIP)
                .plus(Decks.displacement(bent, new Vec3(LENGTH, DEPTH, 0)))
                .times(0.5);
        assertThat(middle.y()).isCloseTo(0.30172 * LENGTH, withinPercentage(0.1));
    }

    /** A bar that is held at one end vibrates at c / (4 L). */
    @Test
    void oneElementOfTheSixthOrderGivesAFrequencyToEightDigits() {
        Modes modes = strip(1, 6, "*BOUNDARY\nX0, 1\nALL, 2\n*STEP\n*FREQUENCY\n1\n*END STEP\n").modes;
        assertThat(modes.figure(0)).isCloseTo(Math.sqrt(MODULUS / DENSITY) / (4 * LENGTH), withinPercentage(1e-6));
    }

    /** Euler's pi^2 E I / (4 L^2). Shear takes 0.02% off. */
    @Test
    void aColumnBucklesAtEulersLoad() {
        Modes modes = strip(1, 6, "*BOUNDARY\nX0, 1, 2\n*STEP\n*BUCKLE\n1\n*CLOAD\nX1, 1, -0.5\n*END STEP\n").modes;
        assertThat(modes.figure(0)).isCloseTo(Math.pow(Math.PI / (2 * LENGTH), 2) * BENDING, withinPercentage(0.1));
    }

    /** A source q in a bar that is cold at one end and cooled by a film at the other gives T = a x - q x^2 / (2 k). */
    @Test
    void conductionFilmsAndThermalStrainUseTheSameFunctions() {
        double source = 2;
        double film = 3;
        String heat =
                "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 0\n*BOUNDARY\nX0, 1\nALL, 2\n*STEP\n*HEAT TRANSFER, STEADY STATE\n1., 1.\n"
                        + "*BOUNDARY\nX0, 11, 11, 0\n*DFLUX\nBODY, BF, 2\n*FILM\n1, F2, 0, 3\n*END STEP\n";
        double slope = source * LENGTH * (1 + film * LENGTH / (2 * CONDUCTIVITY)) / (CONDUCTIVITY + film * LENGTH);
        double integral = slope * LENGTH * LENGTH / 2 - source * Math.pow(LENGTH, 3) / (6 * CONDUCTIVITY);
        assertThat(Decks.displacement(strip(1, 3, heat + Decks.step("")).last, TIP)
                        .x())
                .isCloseTo(1e-5 * integral, withinPercentage(1e-6));
    }
}
