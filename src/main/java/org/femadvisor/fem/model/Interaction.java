package org.femadvisor.fem.model;

/**
 * How two surfaces press and rub on each other.
 *
 * @param curve the law's constants in its one row, or for a tabular law the pressure over the overclosure
 * @param stickSlope the shear stress per elastic slip; zero if it is left to the solver
 * @param elasticSlip if not zero, Abaqus's meaning instead: the slip at which sticking ends; a share of the faces' size if negative
 */
public record Interaction(Place place, Law law, Table curve, double friction, double stickSlope, double elasticSlip) {
    /** The pressure as a function of the overclosure d. */
    public enum Law {
        /** No overclosure at all. A penalty stands in for it. */
        HARD,
        /** K d. */
        LINEAR,
        /** CalculiX's linear law for nodes, from K and a tension that rounds its corner off. */
        ROUNDED,
        /** From c and p: p at contact, and a hundredth of it at the clearance c. */
        EXPONENTIAL,
        /** Abaqus's exponential law, from c and p: p at contact, and nothing at the clearance c. */
        SOFTENED,
        TABULAR,
        /** K d in tension too, and no sliding. A K of zero stands for a hard tie. */
        TIED
    }

    public static Interaction hard(Place place) {
        return new Interaction(place, Law.HARD, new Table(place, new double[1], new double[1][3]), 0, 0, 0);
    }

    public Interaction pressing(Place where, Law other, Table constants) {
        return new Interaction(where, other, constants, friction, stickSlope, elasticSlip);
    }

    public double constant(int index) {
        return curve.rows()[0][index];
    }

    public boolean hard() {
        return law == Law.HARD || (law == Law.TIED && constant(0) == 0);
    }

    public boolean rubs() {
        return friction > 0 && law != Law.TIED;
    }
}
