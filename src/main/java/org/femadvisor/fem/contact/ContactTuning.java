package org.femadvisor.fem.contact;

import org.femadvisor.fem.algebra.Vec3;

/**
 * How contact is enforced and linearised. Only the penalty changes the answer.
 *
 * @param penalty the stiffness of hard contact over that of the elements beneath
 * @param slipCosine slip is steady while its direction has a greater cosine than this with that of the iteration before
 * @param slipShare and while it keeps more than this share of its length
 */
public record ContactTuning(double penalty, double slipCosine, double slipShare) {
    public ContactTuning withPenalty(double other) {
        return new ContactTuning(other, slipCosine, slipShare);
    }

    /** Friction has its consistent tangent where slip is steady, and the secant elsewhere. */
    boolean steady(Vec3 earlierSlip, Vec3 slip) {
        return earlierSlip.unit().dot(slip.unit()) > slipCosine && slip.norm() > slipShare * earlierSlip.norm();
    }
}
