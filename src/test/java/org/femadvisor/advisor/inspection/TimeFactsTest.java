package org.femadvisor.advisor.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.fact.TimeStepping;
import org.femadvisor.advisor.fact.WaveCrossing;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeFactsTest {
    private static String dynamic(Grid mesh, double firstValue) {
        return mesh.withSides() + Decks.STEEL + "*DENSITY\n7.85e-9\n" + Decks.SECTION + "*AMPLITUDE, NAME=A\n0, "
                + firstValue + ", 1, 1\n*STEP\n*DYNAMIC\n0.1, 1\n*CLOAD, AMPLITUDE=A\nX1, 1, 1\n*END STEP\n";
    }

    @Test
    void aLoadJumpsIfItStartsAtMoreThanATenthOfItsRange() {
        Grid brick = Grid.box("C3D8", new Vec3(1, 1, 1), 1, 1, 1);
        assertThat(new Inspected(dynamic(brick, 0.09)).only(TimeStepping.class).rise())
                .isCloseTo(1 / 0.91, within(1e-12));
        assertThat(new Inspected(dynamic(brick, 0.11)).only(TimeStepping.class).rise())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.49, 1", "0.51, 0"})
    void anElementIsTinyBelowHalfOfTheUsualCrossingTime(double length, int tiny) {
        // Three unit cubes, and a last brick of this length.
        Grid row = new Grid(
                "C3D8",
                new int[] {4, 1, 1},
                point -> new Vec3(Math.min(4 * point.x(), 3 + length), point.y(), point.z()),
                false,
                0);
        WaveCrossing crossing = new Inspected(dynamic(row, 0)).only(WaveCrossing.class);
        assertThat(crossing.least() / crossing.usual()).isCloseTo(length, within(1e-9));
        assertThat(crossing.few()).isEqualTo(tiny);
    }
}
