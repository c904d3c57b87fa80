package org.femadvisor.fem.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;

class ModesTest {
    private static final String BEAM = Grid.box("C3D20R", new Vec3(100, 2, 2), 16, 2, 2)
                    .withSides() + Decks.STEEL + "*DENSITY\n8e-9\n" + Decks.SECTION;
    private static final double BENDING = Decks.MODULUS * 16 / 12;
    /** The frequency of a beam of this length is this times the square of its root. */
    private static final double SCALE = Math.sqrt(BENDING / (8e-9 * 4)) / 1e4 / (2 * Math.PI);

    private static final double EULER = Math.PI * Math.PI * BENDING / 4e4;

    @Test
    void aFreeBeamHasSixRigidModesAndThenAPair() {
        Modes modes = Decks.modes(BEAM + "*STEP\n*FREQUENCY\n8\n*END STEP\n");
        assertThat(modes.figure(5)).isLessThan(1e-3 * modes.figure(6));
        assertThat(new double[] {modes.figure(6), modes.figure(7)})
                .containsExactly(new double[] {22.373 * SCALE, 22.373 * SCALE}, within(0.1 * SCALE));
    }

    @Test
    void aSquareColumnBucklesTwiceAtEachEulerLoad() {
        Modes modes = Decks.modes(BEAM + "*BOUNDARY\nX0, 1, 3\n*STEP\n*BUCKLE\n4\n*DSLOAD\nX1, P, 0.25\n*END STEP\n");
        IntStream.range(0, 4)
                .forEach(mode ->
                        assertThat(modes.figure(mode)).isCloseTo(EULER * (mode < 2 ? 1 : 9), withinPercentage(1.5)));
    }

    /** A ring buckles at 3 EI / R^3 under a pressure that follows it, and at 4 EI / R^3 under one that does not. */
    @Test
    void aRingsPressureFollowsItsMode() {
        Modes modes = Decks.modes(
                Grid.quarterRing("CPE8", 49.5, 50.5, 0, 1, 24).withSides() + "*MATERIAL, NAME=M\n*ELASTIC\n1.5e6, 0\n"
                        + Decks.SECTION + "*BOUNDARY\nY0, 2\nY1, 1\n*STEP\n*BUCKLE\n1\n*DSLOAD\nX1, P, 1\n*END STEP\n");
        assertThat(modes.figure(0)).isCloseTo(3, withinPercentage(1));
    }

    @Test
    void compressionLowersThePinnedBeamsFrequencyByTheRootOfItsMargin() {
        Grid strip = Grid.box("CPS8", new Vec3(100, 1, 0), 20, 2);
        String deck = strip.withSides() + Decks.STEEL + "*DENSITY\n8e-9\n" + Decks.SECTION + "*BOUNDARY\nX0, 2\nX1, 2\n"
                + strip.nodes(p -> p.x() == 0.5 && p.y() == 0.5).get(0) + ", 1\n";
        String frequency = "*STEP, PERTURBATION\n*FREQUENCY\n1\n*END STEP\n";
        double half = Math.PI * Math.PI * Decks.MODULUS / 12e4 / 2;
        String forces = strip.nodes(p -> p.x() % 1 == 0 && p.y() == 0.5).stream()
                .map(node ->
                        node + ", 1, " + (float) (strip.positions().get(node).x() == 0 ? half : -half) + "\n")
                .collect(Collectors.joining());
        assertThat(Decks.modes(deck + "*STEP, NLGEOM\n*STATIC\n*CLOAD\n" + forces + "*END STEP\n" + frequency)
                                .figure(0)
                        / Decks.modes(deck + frequency).figure(0))
                .isCloseTo(Math.sqrt(0.5), withinPercentage(0.5));
    }
}
