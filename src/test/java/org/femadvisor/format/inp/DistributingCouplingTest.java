package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.femadvisor.Decks.step;
import static org.femadvisor.format.inp.dialect.Dialect.ABAQUS;
import static org.femadvisor.format.inp.dialect.Dialect.CALCULIX;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A cantilever that is loaded through a distributing coupling at its end. Statics gives the reactions. */
class DistributingCouplingTest {
    private static final double LENGTH = 60;

    /** The reference node is 1000. */
    private static String coupling(Vec3 at, String freedoms) {
        return "*NODE\n1000, " + at.x() + ", " + at.y() + ", " + at.z() + "\n"
                + "*COUPLING, CONSTRAINT NAME=LINK, REF NODE=1000, SURFACE=END\n*DISTRIBUTING\n" + freedoms + "\n";
    }

    /** A strip of 60 x 12 x 2 with two elements across. */
    private static String strip(Dialect dialect, String type) {
        Grid grid = Grid.box(type, new Vec3(LENGTH, 12, 0), 10, 2);
        return AxialBar.heading(dialect) + grid.cards() + grid.nodeSet("X0", p -> p.x() == 0)
                + grid.surface("END", p -> p.x() == 1).replace(", S2", dialect == ABAQUS ? ", E2" : ", S4")
                + AxialBar.MATERIAL + "*SHELL SECTION, ELSET=BODY, MATERIAL=M\n2.\n*BOUNDARY\nX0, 1, 6\n";
    }

    /** A beam of 60 x 4 x 6 with one element across. */
    private static String beam(Dialect dialect, String type) {
        Grid grid = Grid.box(type, new Vec3(LENGTH, 4, 6), 5, 1, 1);
        return AxialBar.heading(dialect) + grid.cards() + grid.nodeSet("X0", p -> p.x() == 0)
                + grid.surface("END", p -> p.x() == 1) + AxialBar.MATERIAL + Decks.SECTION + "*BOUNDARY\nX0, 1, 3\n";
    }

    private static String loads(Vec3 force, Vec3 moment) {
        return step("*CLOAD\n"
                + IntStream.range(0, 3)
                        .mapToObj(k -> "1000, " + (k + 1) + ", " + force.get(k) + "\n1000, " + (k + 4) + ", "
                                + moment.get(k) + "\n")
                        .collect(Collectors.joining()));
    }

    /** The reactions at the wall cancel the load, in force and in moment about the origin. */
    private static void assertReactionsCancel(Solution solution, Vec3 at, Vec3 force, Vec3 moment) {
        Mesh mesh = solution.model().mesh();
        Vec3 forceSum = force;
        Vec3 momentSum = moment.plus(at.cross(force));
        for (int node = 0; node < mesh.nodeCount(); node++) {
            if (mesh.position(node).x() == 0) {
                Vec3 reaction = Vec3.of(solution.internal(), Model.freedom(node, 0));
                forceSum = forceSum.plus(reaction);
                momentSum = momentSum
                        .plus(mesh.position(node).cross(reaction))
                        .plus(Vec3.of(solution.internal(), Model.freedom(node, 3)));
            }
        }
        double size = force.norm() + moment.norm() / LENGTH;
        assertThat(forceSum.norm()).as("the force that is left").isLessThan(1e-6 * size);
        assertThat(momentSum.norm()).as("the moment that is left").isLessThan(1e-6 * size * LENGTH);
    }

    /** The strip deflects by F L^3 / (3 E I), with I = 8. Shear and the linear elements change that by under 1%. */
    @ParameterizedTest
    @CsvSource({"CALCULIX,S4,3", "CALCULIX,S8R,3", "CALCULIX,S8R,6", "CALCULIX,S6,3", "ABAQUS,S4,3", "ABAQUS,S8R,6"})
    void aForceOnAShellsEdgeArrivesOnceAtTheWall(Dialect dialect, String type, int lastFreedom) {
        Vec3 middle = new Vec3(LENGTH, 6, 0);
        Solution solution = Decks.solve(
                strip(dialect, type) + coupling(middle, "1, " + lastFreedom) + step("*CLOAD\n1000, 3, 5\n"));
        assertReactionsCancel(solution, middle, new Vec3(0, 0, 5), Vec3.ZERO);
        assertThat(Decks.displacement(solution, 1000).z())
                .isCloseTo(5 * Math.pow(LENGTH, 3) / (3 * Decks.MODULUS * 8), withinPercentage(1));
    }

    /** The nodes of a straight edge have no arm about it, so that part of the moment must go into their rotations. */
    @ParameterizedTest
    @CsvSource({"CALCULIX,S4", "CALCULIX,S8R", "ABAQUS,S4", "ABAQUS,S8R"})
    void aShellsEdgeTakesEveryForceAndMomentOfANodeBesideIt(Dialect dialect, String type) {
        Vec3 at = new Vec3(LENGTH + 7, 2, 3);
        Vec3 force = new Vec3(3, -4, 5);
        Vec3 moment = new Vec3(70, 110, -130);
        assertReactionsCancel(
                Decks.solve(strip(dialect, type) + coupling(at, "1, 6") + loads(force, moment)), at, force, moment);
    }

    @ParameterizedTest
    @CsvSource({"CALCULIX,C3D20", "CALCULIX,C3D10", "ABAQUS,C3D20", "ABAQUS,C3D10"})
    void quadraticFacesTakeEveryForceAndMomentOfANodeBesideThem(Dialect dialect, String type) {
        Vec3 at = new Vec3(LENGTH + 7, 1, 8);
        Vec3 force = new Vec3(3, -4, 5);
        Vec3 moment = new Vec3(70, 110, -130);
        assertReactionsCancel(
                Decks.solve(beam(dialect, type) + coupling(at, "1, 6") + loads(force, moment)), at, force, moment);
    }

    /** Pure bending deflects the end by M L^2 / (2 E I), with I = 72. Quadratic elements hold that field exactly. */
    @ParameterizedTest
    @CsvSource({"CALCULIX,C3D20", "CALCULIX,C3D10", "ABAQUS,C3D20", "ABAQUS,C3D10"})
    void aMomentOnQuadraticFacesBendsTheBeamPurely(Dialect dialect, String type) {
        Solution solution = Decks.solve(
                beam(dialect, type) + coupling(new Vec3(LENGTH, 2, 3), "1, 6") + step("*CLOAD\n1000, 5, 900\n"));
        assertThat(Decks.displacement(solution, 1000).z())
                .isCloseTo(-900 * LENGTH * LENGTH / (2 * Decks.MODULUS * 72), withinPercentage(0.5));
    }

    @Test
    void aMomentWhoseFreedomIsNotListedStillActs() {
        Vec3 middle = new Vec3(LENGTH, 2, 3);
        Vec3 torque = new Vec3(500, 0, 0);
        assertReactionsCancel(
                Decks.solve(beam(CALCULIX, "C3D8") + coupling(middle, "1, 3") + loads(Vec3.ZERO, torque)),
                middle,
                Vec3.ZERO,
                torque);
    }

    /** A displacement u needs the force E A u / L. */
    @ParameterizedTest
    @EnumSource
    void aDisplacementOfTheReferenceNodeReachesTheSurface(Dialect dialect) {
        Vec3 middle = new Vec3(LENGTH, 2, 3);
        assertReactionsCancel(
                Decks.solve(beam(dialect, "C3D20") + coupling(middle, "1, 6") + step("*BOUNDARY\n1000, 1, 1, 0.003\n")),
                middle,
                new Vec3(Decks.MODULUS * 24 * 0.003 / LENGTH, 0, 0),
                Vec3.ZERO);
    }
}
