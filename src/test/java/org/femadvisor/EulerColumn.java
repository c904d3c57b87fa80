package org.femadvisor;

import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.dialect.Dialect;

/**
 * Half of a pinned column, from its middle X0 to its pin X1, that bends in the x-y plane. It buckles and vibrates in
 * the same cosine, so an axial force P scales its first eigenvalue by exactly 1 - P / P_Euler.
 */
public final class EulerColumn {
    private static final double LENGTH = 100;
    private static final double BENDING = Decks.MODULUS * 2 * 8 / 12;
    private static final double MASS_PER_LENGTH = AxialBar.DENSITY * 4;
    private static final double WAVE_NUMBER = Math.PI / (2 * LENGTH);
    private static final double SIDE_FORCE = 0.08;
    private static final Grid GRID = Grid.box("C3D20", new Vec3(LENGTH, 2, 2), 10, 1, 1);

    public static final double EULER_LOAD = BENDING * WAVE_NUMBER * WAVE_NUMBER;

    /** The square of the first angular frequency without an axial force. */
    public static final double EIGENVALUE = BENDING * Math.pow(WAVE_NUMBER, 4) / MASS_PER_LENGTH;

    /** A small force across the column, on the eight nodes of its middle. */
    public static final String SIDE_LOAD = "*CLOAD\nX0, 2, " + (float) (SIDE_FORCE / 8) + "\n";

    /** The deflection under that force alone, Q L^3 / (3 E I). */
    public static final double LINEAR_DEFLECTION = SIDE_FORCE * Math.pow(LENGTH, 3) / (3 * BENDING);

    /** Ten elements, shear and the shortening under load leave the solid this close to beam theory. */
    public static final double PERCENT = 1;

    private EulerColumn() {}

    public static String in(Dialect dialect) {
        return AxialBar.heading(dialect) + GRID.cards() + GRID.nodeSet("X0", p -> p.x() == 0)
                + GRID.nodeSet("X1", p -> p.x() == 1) + AxialBar.MATERIAL + Decks.SECTION
                + "*BOUNDARY\nX0, 1, 1\nX1, 2, 2\nALL, 3, 3\n";
    }

    /** A card that compresses the column by a share of Euler's load. */
    public static String compression(double share) {
        return "*CLOAD\nX1, 1, " + (float) (-share * EULER_LOAD / 8) + "\n";
    }

    /** The beam-column's deflection: the linear one times 3 (tan u - u) / u^3, with u = L sqrt(P / (E I)). */
    public static double amplifiedDeflection(double share) {
        double u = Math.PI / 2 * Math.sqrt(share);
        return LINEAR_DEFLECTION * 3 * (Math.tan(u) - u) / (u * u * u);
    }

    public static double deflection(Solution solution) {
        return Decks.displacement(solution, new Vec3(0, 1, 0)).y();
    }
}
