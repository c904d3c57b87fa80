package org.femadvisor.advisor.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.femadvisor.Decks;
import org.femadvisor.advisor.fact.ModeTwist;
import org.femadvisor.advisor.fact.ProfileTwist;
import org.femadvisor.fem.procedure.Modes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThinResultsTest {
    /**
     * An I of height h = 300 with walls t = 10 has Cw = t b^3 (h - t)^2 / 24. Each of its three rectangles of length l adds
     * (l - 0.63 t) t^3 / 3 to J, by Saint-Venant's solution.
     */
    private static double warpingLengthToDepth(double width) {
        double warpingConstant = 10 * Math.pow(width, 3) * 290 * 290 / 24;
        double torsionConstant = (2 * width + 280 - 3 * 6.3) * 1000 / 3;
        double inertia = (width * Math.pow(300, 3) - (width - 10) * Math.pow(280, 3)) / 12;
        double area = 20 * width + 2800;
        return Math.sqrt(2.6 * warpingConstant / torsionConstant) / Math.sqrt(12 * inertia / area);
    }

    @ParameterizedTest
    @CsvSource({"55, 0", "60, 1"})
    void warpingMattersWhereItReachesFurtherThanTheDepth(int width, int concluded) {
        String deck = Decks.ABAQUS + Inspected.beam(8, 3000)
                + "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=I\n150, 300, " + width + ", " + width
                + ", 10, 10, 10\n0, 0, -1\n*BOUNDARY\n1, 1, 6\n*STEP\n*FREQUENCY\n1\n*END STEP\n";
        Modes modes = Decks.modes(deck);
        Inspected found = new Inspected(
                deck,
                Map.of(),
                ThinResults.twists(modes, new Regions(modes.shapes().get(0).model())));
        // Theories differ in what the joints of the walls add.
        assertThat(found.only(ProfileTwist.class).warpingLengthToDepth())
                .isCloseTo(warpingLengthToDepth(width), withinPercentage(2));
        assertThat(found.all(ModeTwist.class)).hasSize(concluded);
    }

    /** In the first mode sin(pi x / L) of a pinned beam of n elements, the rotations of neighbours differ most at midspan. */
    @ParameterizedTest
    @CsvSource({"13, 1", "15, 0"})
    void halfWavesAreCountedOnlyWhereAMemberBendsEnough(int elements, int counted) {
        // Times the element's length, that difference is about (pi / n)^2 of the amplitude: 0.058 and 0.044.
        Modes modes = Decks.modes(Decks.ABAQUS + Inspected.beam(elements, 1000)
                + "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=RECT\n10, 5\n0, 0, -1\n*BOUNDARY\n1, 1, 4\n"
                + (elements + 1) + ", 2, 3\n*STEP\n*FREQUENCY\n1\n*END STEP\n");
        assertThat(ThinResults.resolutions(
                        modes, new Regions(modes.shapes().get(0).model()), Decks.LIMITS))
                .hasSize(counted);
    }
}
