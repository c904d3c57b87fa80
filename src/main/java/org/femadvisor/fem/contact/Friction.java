package org.femadvisor.fem.contact;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;

/**
 * Coulomb's law at one point, by return mapping (Wriggers, Computational Contact Mechanics, ch. 10).
 *
 * @param trial the elastic slip if the point stuck
 * @param elastic what is left of that
 * @param stiffness the traction per trial slip, which is the secant
 * @param drag how the traction grows with the pressure
 */
record Friction(Vec3 trial, Vec3 elastic, boolean sticks, double stiffness, double drag) {
    static final Friction NONE = new Friction(Vec3.ZERO, Vec3.ZERO, false, 0, 0);

    static Friction of(ContactLaw law, NodalGap link, double pressure, Vec3 trial) {
        double coefficient = law.stated().friction();
        double limit = coefficient * pressure;
        boolean fixedSlip = law.elasticSlip(link) > 0;
        double reach = fixedSlip ? law.elasticSlip(link) : limit / law.stickSlope();
        double stickSlope = fixedSlip && limit > 0 ? limit / reach : law.stickSlope();
        if (law.tied() || trial.norm() <= reach * (1 + 1e-9)) {
            return new Friction(trial, trial, true, stickSlope, fixedSlip ? coefficient * trial.norm() / reach : 0);
        }
        double share = reach / trial.norm();
        return new Friction(trial, trial.times(share), false, share * stickSlope, coefficient);
    }

    /** The traction that resists the slave's slip, at a pressure that lies some way off the one that it was found for. */
    Vec3 traction(double morePressure) {
        return trial.times(stiffness).plus(trial.unit().times(drag * morePressure));
    }

    /**
     * Adds the derivative of the traction by the relative displacement.
     *
     * @param steady whether the slip goes on as it went; if not, the secant stands in for the tangent along it
     */
    void addModuli(DMatrixRMaj moduli, Vec3 normal, double pressureSlope, boolean steady) {
        double[] across = normal.toArray();
        double[] along = trial.unit().toArray();
        CommonOps_DDRM.addEquals(moduli, stiffness, CommonOps_DDRM.identity(3));
        Dense.addOuter(moduli, -stiffness, across, across);
        if (!sticks && steady) {
            Dense.addOuter(moduli, -stiffness, along, along);
        }
        Dense.addOuter(moduli, -drag * pressureSlope, along, across);
    }

    /** As the next increment finds it. */
    Friction settled() {
        return new Friction(elastic, elastic, sticks, stiffness, drag);
    }
}
