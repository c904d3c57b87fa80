package org.femadvisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.femadvisor.format.inp.dialect.Dialect.ABAQUS;

import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.procedure.Capabilities;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.dialect.Dialect;

/** A bar of one brick along x, without lateral contraction. The brick is exact at its nodes for every axial load. */
public final class AxialBar {
    public static final double LENGTH = 10;
    public static final double AREA = 2;
    public static final double DENSITY = 8e-9;
    public static final Vec3 TIP = new Vec3(LENGTH, 0, 0);
    public static final Grid GRID = Grid.box("C3D8", new Vec3(LENGTH, 1, 2), 1, 1, 1);

    /** The bar conducts 10 per degree of difference between its ends, and lengthens by 1e-4 per degree. */
    public static final String MATERIAL = "*MATERIAL, NAME=M\n*ELASTIC\n200000, 0\n*DENSITY\n8e-9\n*EXPANSION\n1e-5\n"
            + "*CONDUCTIVITY\n50\n*SPECIFIC HEAT\n4.6e8\n";

    /** The data lines of the supports, which leave the end X1 free along the axis. */
    public static final String SUPPORTS = "X0, 1, 1\nALL, 2, 3\n";

    public static final String FREQUENCY = "*FREQUENCY\n1\n";

    private AxialBar() {}

    /** The first line that gives a deck its dialect. */
    public static String heading(Dialect dialect) {
        return dialect == ABAQUS ? Decks.ABAQUS : "** Written by CalculiX\n";
    }

    /** The supported bar at 20 degrees. */
    public static String in(Dialect dialect) {
        return heading(dialect) + of(MATERIAL);
    }

    /** The same of any material M, with no sign of a dialect. The surface of the free end is END. */
    public static String of(String material) {
        return GRID.cards() + GRID.nodeSet("X0", p -> p.x() == 0) + GRID.nodeSet("X1", p -> p.x() == 1)
                + GRID.surface("END", p -> p.x() == 1) + material + Decks.SECTION
                + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 20\n*BOUNDARY\n" + SUPPORTS;
    }

    /** A step with parameters, whose cards begin with its procedure. */
    public static String stepWith(String parameters, String cards) {
        return "*STEP" + (parameters.isEmpty() ? "" : ", " + parameters) + "\n" + cards + "*END STEP\n";
    }

    /** A static step with parameters. */
    public static String statics(String parameters, String cards) {
        return stepWith(parameters, "*STATIC\n" + cards);
    }

    /** A step of steady conduction. */
    public static String conduction(String cards) {
        return stepWith("", "*HEAT TRANSFER, STEADY STATE\n1., 1.\n" + cards);
    }

    /** A card that spreads a force over the four nodes of the free end. */
    public static String pull(double force) {
        return pull("", force);
    }

    public static String pull(String parameters, double force) {
        return "*CLOAD" + (parameters.isEmpty() ? "" : ", " + parameters) + "\nX1, 1, " + force / 4 + "\n";
    }

    /** F L / (E A). */
    public static double stretch(double force) {
        return force * LENGTH / (Decks.MODULUS * AREA);
    }

    public static double tip(Solution solution) {
        return Decks.displacement(solution, TIP).x();
    }

    /** The last state of each step that is not modal. */
    public static List<Solution> stepEnds(String deck) {
        assertThat(Capabilities.lacks(Decks.model(deck))).isEmpty();
        return Decks.solveAll(deck).stream().filter(Solution::endsStep).toList();
    }

    /** The tip's displacement after each step that is not modal. The tolerance admits the small strain's nonlinearity. */
    public static void assertTips(String deck, double... expected) {
        assertThat(stepEnds(deck).stream().mapToDouble(AxialBar::tip).toArray())
                .containsExactly(expected, within(1e-3 * Vectors.largest(expected) + 1e-12));
    }

    /** The tip's temperature after each step. */
    public static void assertTipTemperatures(String deck, double... expected) {
        int label = GRID.nodes(p -> p.x() == 1).get(0);
        assertThat(stepEnds(deck).stream()
                        .mapToDouble(end -> end.configuration()
                                .temperature()[end.model().mesh().nodeLabels().find("", label)])
                        .toArray())
                .containsExactly(expected, within(1e-6 * Vectors.largest(expected)));
    }
}
