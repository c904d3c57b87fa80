package org.femadvisor.fem.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorEstimateTest {
    /** Under a pressure, the energy of the true error is the work that the mesh falls short of Lame's. */
    @ParameterizedTest
    @CsvSource({"CPE3, 12", "CPE4, 8", "CPE4, 16", "CPE6, 8", "CPE8, 8", "C3D8, 8", "C3D4, 8"})
    void isCloseToTheTrueErrorOfAThickTube(String type, int count) {
        boolean solid = type.startsWith("C3D");
        // Enough elements around it that the polygon's own error stays small.
        Solution solution =
                Decks.solve(Grid.quarterRing(type, 1, 3, solid ? 1 : 0, count, 4 * count, solid ? 2 : 1)
                                .withSides() + Decks.STEEL + Decks.SECTION + "*BOUNDARY\nY0, 2\nY1, 1\n"
                        + (solid ? "ALL, 3\n" : "") + Decks.step("*DSLOAD\nX0, P, 1\n"));
        double exact = Math.PI / 2 * (1 + Decks.POISSON) / Decks.MODULUS * (1 - 2 * Decks.POISSON + 9) / 8;
        double error = exact
                - Vectors.dot(solution.external(), solution.configuration().displacement());
        assertThat(Math.sqrt(ErrorEstimate.of(new Snapshot(solution)).energy() / error))
                .isBetween(0.7, 1.4);
    }

    /** A hanging bar's stress is linear, so a linear element's error is h / (2 L) of the energy norm. */
    @Test
    void isExactForAHangingBar() {
        Solution solution = Decks.solve(Grid.box("CPS4", new Vec3(10, 2, 0), 10, 2)
                        .withSides() + "*MATERIAL, NAME=M\n*ELASTIC\n1000, 0\n*DENSITY\n1\n" + Decks.SECTION
                + "*BOUNDARY\nX0, 1, 2\n" + Decks.step("*DLOAD\nBODY, GRAV, 1, 1, 0, 0\n"));
        assertThat(ErrorEstimate.of(new Snapshot(solution)).overall()).isCloseTo(0.05, withinPercentage(1));
    }
}
