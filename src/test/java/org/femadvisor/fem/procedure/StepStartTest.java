package org.femadvisor.fem.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.femadvisor.AxialBar.pull;
import static org.femadvisor.AxialBar.statics;
import static org.femadvisor.AxialBar.stretch;
import static org.femadvisor.Decks.step;
import static org.femadvisor.format.inp.dialect.Dialect.ABAQUS;
import static org.femadvisor.format.inp.dialect.Dialect.CALCULIX;

import java.util.List;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.EulerColumn;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps that begin out of equilibrium, or with constraints that the step before has left open. */
class StepStartTest {
    private static final String MOVED = "*BOUNDARY\nX1, 1, 1, 0.002\n";
    private static final String FREED = "0.25, 1., 1e-5, 0.25\n*BOUNDARY, OP=NEW\n" + AxialBar.SUPPORTS;

    private static List<Solution> secondStep(String deck) {
        return Decks.solveAll(deck).stream()
                .filter(state -> state.step().number() == 2)
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void aNonlinearStepThatOnlyHoldsTheLoadOfALinearOneFindsItsOwnEquilibrium(Dialect dialect) {
        List<Solution> ends = AxialBar.stepEnds(EulerColumn.in(dialect)
                + step(EulerColumn.compression(0.4) + EulerColumn.SIDE_LOAD)
                + statics("NLGEOM", ""));
        assertThat(EulerColumn.deflection(ends.get(0)))
                .isCloseTo(EulerColumn.LINEAR_DEFLECTION, withinPercentage(EulerColumn.PERCENT));
        assertThat(EulerColumn.deflection(ends.get(1)))
                .isCloseTo(EulerColumn.amplifiedDeflection(0.4), withinPercentage(EulerColumn.PERCENT));
    }

    @Test
    void inAbaqusTheReactionOfAFreedSupportFadesOverTheStep() {
        assertThat(secondStep(AxialBar.in(ABAQUS) + statics("NLGEOM", MOVED) + statics("NLGEOM", FREED)))
                .hasSizeGreaterThanOrEqualTo(4)
                .allSatisfy(
                        state -> assertThat(AxialBar.tip(state)).isCloseTo(0.002 * (1 - state.time()), within(2e-6)));
    }

    /** CalculiX 2.20 has the bar at its free length from the first increment, at the time 0.25. */
    @Test
    void inCalculixTheReactionOfAFreedSupportEndsAtOnce() {
        assertThat(secondStep(AxialBar.in(CALCULIX) + statics("NLGEOM", MOVED) + statics("NLGEOM", FREED)))
                .filteredOn(state -> state.time() >= 0.25)
                .hasSizeGreaterThanOrEqualTo(3)
                .allSatisfy(state -> assertThat(AxialBar.tip(state)).isCloseTo(0, within(2e-6)));
    }

    /** The dynamic step ends after about half a period, near twice the static displacement. */
    @ParameterizedTest
    @EnumSource
    void aStaticStepBringsAVibratingBarToItsStaticLength(Dialect dialect) {
        List<Solution> ends = AxialBar.stepEnds(AxialBar.in(dialect)
                + AxialBar.stepWith("NLGEOM", "*DYNAMIC, DIRECT\n2e-7, 4e-6\n" + pull(40))
                + statics("NLGEOM", ""));
        assertThat(AxialBar.tip(ends.get(0))).isGreaterThan(1.5 * stretch(40));
        assertThat(AxialBar.tip(ends.get(1))).isCloseTo(stretch(40), withinPercentage(0.1));
    }

    /** A node on an arm r moves by R r - r in a finite rotation, and by the cross product of angle and arm in a linear one. */
    @Test
    void aLinearStepClosesTheRigidLinksThatANonlinearStepHasTurned() {
        List<Solution> ends = AxialBar.stepEnds(AxialBar.in(CALCULIX).replace(AxialBar.SUPPORTS, "X0, 1, 3\n")
                + "*NODE\n101, 10, 0.5, 1\n102, 10, 0.5, 1\n*RIGID BODY, NSET=X1, REF NODE=101, ROT NODE=102\n"
                + statics("NLGEOM", "*BOUNDARY\n101, 1, 3\n102, 2, 3\n102, 1, 1, 0.2\n") + statics("NLGEOM=NO", ""));
        double y = -0.5;
        double z = -1;
        assertThat(Decks.displacement(ends.get(0), AxialBar.TIP).toArray())
                .containsExactly(
                        new double[] {
                            0, y * Math.cos(0.2) - z * Math.sin(0.2) - y, y * Math.sin(0.2) + z * Math.cos(0.2) - z
                        },
                        within(1e-6));
        assertThat(Decks.displacement(ends.get(1), AxialBar.TIP).toArray())
                .containsExactly(new double[] {0, -0.2 * z, 0.2 * y}, within(1e-9));
    }

    /** In a turned frame the load misses the free directions only up to rounding. */
    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.13, 1.7, 2.3})
    void aLoadThatGoesWhollyIntoSupportsLeavesTheModelAtRest(double length) {
        String deck = Grid.box("CPE8", new Vec3(length, 0.3, 1), 2, 2).withSides() + Decks.STEEL + Decks.SECTION
                + "*TRANSFORM, NSET=X1, TYPE=C\n-1.7, -0.57, 0, -1.7, -0.57, 1\n*BOUNDARY\nX0, 1, 2\nX1, 2, 2\n"
                + "*AMPLITUDE, NAME=A\n0., 0.2, 1.5, 1.\n" + statics("NLGEOM", "*CLOAD, AMPLITUDE=A\nX1, 2, -1.392\n");
        assertThat(Vectors.largest(Decks.steer(deck).last().configuration().displacement()))
                .isLessThan(1e-15);
    }

    /** The motion turns round at the peak of the amplitude, while the time goes on. */
    @Test
    void pathControlPassesThePeakOfAnAmplitude() {
        Solution end = Decks.steer(
                        AxialBar.of(AxialBar.MATERIAL) + "*AMPLITUDE, NAME=A\n0., 0., 0.5, 1., 1., 0.25\n"
                                + AxialBar.statics("NLGEOM", AxialBar.pull("AMPLITUDE=A", 40)),
                        "control=arc-length")
                .last();
        assertThat(Vectors.largest(end.configuration().displacement()))
                .isCloseTo(AxialBar.stretch(10), withinPercentage(0.1));
    }

    /** Until its load begins, the coupling's gaps are only the rounding errors of the turned positions. */
    @Test
    void aCouplingRestsUntilADelayedLoadBegins() {
        Grid grid = new Grid(
                "C3D20",
                new int[] {3, 1, 1},
                p -> new Vec3(10 * p.x(), p.y(), 2 * p.z()).rotated(new Vec3(0.3, 0.7, -0.4)),
                false,
                0);
        String deck = grid.withSides() + AxialBar.MATERIAL + Decks.SECTION
                + "*NODE\n9001, 7.3, -2.1, -6.9\n*COUPLING, CONSTRAINT NAME=C, REF NODE=9001, SURFACE=X1\n*DISTRIBUTING\n1, 6\n"
                + "*AMPLITUDE, NAME=LATE\n0., 0., 0.5, 0., 1., 1.\n*BOUNDARY\nX0, 1, 3\n"
                + AxialBar.statics("NLGEOM", "*CLOAD, AMPLITUDE=LATE\n9001, 2, 1.\n");
        assertThat(Decks.steer(deck).outcome().stop()).isNull();
    }
}
