package org.femadvisor.fem.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Constraints;
import org.femadvisor.fem.space.DofMap;
import org.femadvisor.fem.space.Reduction;
import org.femadvisor.fem.space.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each contribution alone: its resultant against a closed form, and its stiffness against differences of its forces. */
class ContributionTest {
    /** A brick of 2 by 3 by 4. */
    private static Space brick(String cards) {
        return Space.of(Decks.model(Grid.box("C3D8", new Vec3(2, 3, 4), 1, 1, 1).withSides() + AxialBar.MATERIAL
                + Decks.SECTION + "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=0, STEFAN BOLTZMANN=1e-8\n" + cards));
    }

    private static Step step(Space space) {
        return space.model().steps().get(0);
    }

    private static Assembly forces(Contribution contribution, DofMap dofs, Configuration state) {
        return Assembly.of(List.of(contribution), dofs, state, 1, Tangent.NONE, null);
    }

    private static double[] random(int size, double from, double to) {
        return new SplittableRandom(size).doubles(size, from, to).toArray();
    }

    /** {@code state} takes the values of the field. There are no supports, so every freedom that exists is an unknown. */
    private static void assertConsistent(
            Contribution contribution,
            DofMap dofs,
            Reduction reduction,
            double[] at,
            Function<double[], Configuration> state) {
        int[] all =
                IntStream.range(0, reduction.size()).map(reduction::freedomOf).toArray();
        Stiffness stiffness = new Stiffness(reduction, reduction.pattern(Stream.of(all)));
        Assembly.of(List.of(contribution), dofs, state.apply(at), 1, Tangent.CONSISTENT, stiffness);
        double[] direction = random(reduction.size(), -1, 1);
        double[] motion = reduction.expand(direction);
        double[] predicted =
                Vectors.plus(stiffness.matrix().times(direction), 1, reduction.reduce(stiffness.skewTimes(motion)));
        double[] behind = forces(contribution, dofs, state.apply(Vectors.plus(at, -1e-4, motion)))
                .outOfBalance();
        double[] ahead = forces(contribution, dofs, state.apply(Vectors.plus(at, 1e-4, motion)))
                .outOfBalance();
        double[] differenced = reduction.reduce(Vectors.scaled(1 / 2e-4, Vectors.plus(behind, -1, ahead)));
        assertThat(Vectors.largest(differenced)).isPositive();
        assertThat(predicted).containsExactly(differenced, within(1e-6 * Vectors.largest(differenced)));
    }

    static Stream<Arguments> loads() {
        return Stream.of(
                Arguments.of("*DSLOAD\nX1, P, 5\n", new Vec3(-5 * 12, 0, 0)),
                Arguments.of("*DLOAD\nBODY, GRAV, 1e9, 0, 0, -1\n", new Vec3(0, 0, -8 * 24)),
                Arguments.of("*DLOAD\nBODY, CENTRIF, 1e9, 0, 0, 0, 0, 0, 1\n", new Vec3(1, 1.5, 0).times(8 * 24)),
                Arguments.of("*CLOAD\nY1, 2, 3\n", new Vec3(0, 4 * 3, 0)));
    }

    @ParameterizedTest
    @MethodSource("loads")
    void aLoadHasItsResultant(String cards, Vec3 resultant) {
        Space space = brick(Decks.step(cards));
        double[] external = forces(new AppliedLoads(space, step(space)), space.motion(), Configuration.initial(space))
                .external();
        assertThat(resultant(external).minus(resultant).norm()).isLessThan(1e-12 * resultant.norm());
    }

    @ParameterizedTest
    @ValueSource(strings = {"*DSLOAD\nX1, P, 5\n", "*DLOAD\nBODY, CENTRIF, 1e9, 0, 0, 0, 0, 0, 1\n"})
    void loadsThatFollowAndElementsHaveTheStiffnessOfTheirForces(String cards) {
        Space space = brick(Decks.step(cards));
        Configuration rest = Configuration.initial(space).withFinite(true);
        Reduction reduction = Constraints.onMotion(space, step(space), rest, Arrays.stream(space.freedoms(0)))
                .reduction();
        double[] at = reduction.expand(random(reduction.size(), -0.2, 0.2));
        assertConsistent(new AppliedLoads(space, step(space)), space.motion(), reduction, at, rest::displaced);
        assertConsistent(new Elements(space), space.motion(), reduction, at, rest::displaced);
    }

    /** The face X1 has an area of 12, and the body is at 400. */
    @ParameterizedTest
    @CsvSource({"FILM, F4, -600", "RADIATE, R4, -1050"})
    void aSurfaceExchangesHeatWithItsSurroundings(String keyword, String label, double heat) {
        Space space = brick(AxialBar.conduction("*" + keyword + "\n1, " + label + ", 300, 0.5\n"));
        Configuration rest = Configuration.initial(space);
        HeatLoads loads = new HeatLoads(space, step(space));
        double[] even = new double[8];
        Arrays.fill(even, 400);
        assertThat(Arrays.stream(forces(loads, space.temperature(), rest.heated(even))
                                .external())
                        .sum())
                .isCloseTo(heat, withinPercentage(1e-9));
        Reduction reduction = Constraints.onTemperatures(space, step(space), rest, IntStream.range(0, 8))
                .reduction();
        assertConsistent(loads, space.temperature(), reduction, random(8, 350, 450), rest::heated);
    }

    /** Conduction makes no heat, so all that the nodes pass on is stored: rho c V dT / dt. */
    @Test
    void anElementStoresTheHeatThatItTakesIn() {
        Space space = brick(AxialBar.conduction(""));
        double[] warmer = random(8, 0, 10);
        Conduction conduction = new Conduction(space, new int[] {0}, new double[8], 4);
        double[] passed = forces(
                        conduction,
                        space.temperature(),
                        Configuration.initial(space).heated(warmer))
                .resisting();
        assertThat(Arrays.stream(passed).sum())
                .isCloseTo(
                        8e-9 * 4.6e8 * 24 * Arrays.stream(warmer).average().orElseThrow() * 4, withinPercentage(1e-9));
    }

    /** The brick has turned by a right angle about z and doubled in size, so its face of 12 has an area of 48. */
    @ParameterizedTest
    @CsvSource({"true, true, 0, 48", "true, false, 0, 12", "false, true, 48, 0", "false, false, 12, 0"})
    void aTractionTurnsAndGrowsWithItsFaceIfItShould(boolean follows, boolean grows, double alongX, double alongY) {
        Space space = brick(Decks.step(""));
        Mesh mesh = space.model().mesh();
        double[] displacement = new double[space.motion().size()];
        for (int node = 0; node < 8; node++) {
            Vec3 moved = mesh.position(node)
                    .rotated(new Vec3(0, 0, Math.PI / 2))
                    .times(2)
                    .minus(mesh.position(node));
            System.arraycopy(moved.toArray(), 0, displacement, Model.freedom(node, 0), 3);
        }
        Load.OnFace traction = new Load.OnFace(
                step(space).place(), new Face(0, 3), Vec3.axis(0), follows, grows, new Magnitude(0, 1, null));
        double[] forces = new double[displacement.length];
        new SurfaceLoad(space, traction)
                .addForces(
                        forces, 1, Configuration.initial(space).withFinite(true).displaced(displacement));
        assertThat(resultant(forces).toArray()).containsExactly(new double[] {alongX, alongY, 0}, within(1e-12));
    }

    private static Vec3 resultant(double[] forces) {
        return IntStream.range(0, 8)
                .mapToObj(node -> Vec3.of(forces, Model.freedom(node, 0)))
                .reduce(Vec3.ZERO, Vec3::plus);
    }
}
