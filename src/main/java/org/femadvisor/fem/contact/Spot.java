package org.femadvisor.fem.contact;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.element.Piece;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A link in one state.
 *
 * @param about the overclosure at which its law was linearised
 * @param trial the elastic slip if it stuck, and {@code elastic} what is left of that
 * @param shear the frictional traction that resists the slave's slip
 * @param moduli the derivative of the traction by the relative displacement
 * @param exact false while the iteration uses another linearisation than the law's own
 */
record Spot(
        Link link,
        double overclosure,
        double about,
        double pressure,
        double slope,
        Vec3 trial,
        Vec3 elastic,
        Vec3 shear,
        DMatrixRMaj moduli,
        Status status,
        boolean exact) {
    enum Status {
        OPEN,
        STICKING,
        SLIPPING
    }

    /**
     * Coulomb's law by return mapping, with its consistent tangent (Wriggers, Computational Contact Mechanics, ch. 10).
     *
     * Where slip has just begun, turned or shrunk, Newton's method would cycle, so the secant stands in for the tangent there.
     *
     * @param expected the overclosure that the last linear solve aimed at
     * @param last the spot in the iteration before, if it had one
     */
    static Spot of(Link link, Pressing law, double overclosure, double expected, Vec3 trial, @Nullable Spot last) {
        double about = law.about(expected, last == null ? 0 : last.about);
        double[] normal = law.at(about);
        double pressure = normal[0] + normal[1] * (overclosure - about);
        DMatrixRMaj moduli = new DMatrixRMaj(3, 3);
        double[] n = link.normal().toArray();
        Dense.addOuter(moduli, normal[1], n, n);
        boolean closed = normal[1] > 0 || pressure > 0;
        boolean exact = about == overclosure;
        if (!closed || (!law.tied() && (!law.stated().rubs() || normal[0] < 0))) {
            return new Spot(
                    link,
                    overclosure,
                    about,
                    pressure,
                    normal[1],
                    Vec3.ZERO,
                    Vec3.ZERO,
                    Vec3.ZERO,
                    moduli,
                    closed ? Status.SLIPPING : Status.OPEN,
                    exact);
        }
        double limit = law.stated().friction() * normal[0];
        double reach = law.elasticSlip(link) > 0 ? law.elasticSlip(link) : limit / law.stickSlope();
        double stick = law.elasticSlip(link) > 0 && limit > 0 ? limit / reach : law.stickSlope();
        boolean sticks = law.tied() || trial.norm() <= reach * (1 + 1e-9);
        double share = sticks ? 1 : reach / trial.norm();
        CommonOps_DDRM.addEquals(moduli, share * stick, CommonOps_DDRM.identity(3));
        Dense.addOuter(moduli, -share * stick, n, n);
        double[] along = trial.unit().toArray();
        if (!sticks
                && last != null
                && last.status == Status.SLIPPING
                && last.trial.unit().dot(trial.unit()) > 0.9
                && trial.norm() > 0.95 * last.trial.norm()) {
            Dense.addOuter(moduli, -share * stick, along, along);
        }
        double grip = !sticks
                ? law.stated().friction()
                : law.elasticSlip(link) > 0 && !law.tied() ? law.stated().friction() * trial.norm() / reach : 0;
        Dense.addOuter(moduli, -grip * normal[1], along, n);
        return new Spot(
                link,
                overclosure,
                about,
                pressure,
                normal[1],
                trial,
                trial.times(share),
                trial.times(share * stick).plus(trial.unit().times(grip * (pressure - normal[0]))),
                moduli,
                sticks ? Status.STICKING : Status.SLIPPING,
                exact);
    }

    /** As the next increment finds it. */
    Spot settled() {
        return new Spot(link, overclosure, about, pressure, slope, elastic, elastic, shear, moduli, status, exact);
    }

    boolean closed() {
        return status != Status.OPEN;
    }

    Piece stiffness() {
        DMatrixRMaj weights = new DMatrixRMaj(link.nodes().length, link.nodes().length);
        Dense.addOuter(weights, link.area(), link.weights(), link.weights());
        return new Piece(link.freedoms(), CommonOps_DDRM.kron(weights, moduli, null));
    }

    void add(double[] forces, Vec3 traction) {
        for (int a = 0; a < link.nodes().length; a++) {
            for (int k = 0; k < 3; k++) {
                forces[Model.freedom(link.nodes()[a], k)] += link.area() * link.weights()[a] * traction.get(k);
            }
        }
    }
}
