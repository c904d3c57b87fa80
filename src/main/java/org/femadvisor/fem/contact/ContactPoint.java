package org.femadvisor.fem.contact;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.LocalMatrix;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A slave node's gap in one state.
 *
 * @param about the overclosure at which its law was linearised
 * @param shear the frictional traction that resists the slave's slip
 * @param moduli the derivative of the traction by the relative displacement
 */
record ContactPoint(
        NodalGap link,
        double overclosure,
        double about,
        ContactLaw.Pressure pressure,
        Friction friction,
        Vec3 shear,
        DMatrixRMaj moduli) {
    enum Status {
        OPEN,
        STICKING,
        SLIPPING
    }

    /**
     * Evaluates the laws of pressure and friction.
     *
     * @param expected the overclosure that the last linear solve aimed at
     * @param trial the elastic slip if the point stuck
     * @param last the point in the iteration before, if it had one
     */
    static ContactPoint of(
            NodalGap link,
            ContactLaw law,
            ContactTuning tuning,
            double overclosure,
            double expected,
            Vec3 trial,
            @Nullable ContactPoint last) {
        double about = law.about(expected, last == null ? 0 : last.about);
        ContactLaw.Pressure there = law.at(about);
        ContactLaw.Pressure pressure =
                new ContactLaw.Pressure(there.value() + there.slope() * (overclosure - about), there.slope());
        DMatrixRMaj moduli = new DMatrixRMaj(3, 3);
        double[] normal = link.normal().toArray();
        Dense.addOuter(moduli, pressure.slope(), normal, normal);
        if (!closes(pressure) || (!law.tied() && (!law.stated().rubs() || there.value() < 0))) {
            return new ContactPoint(link, overclosure, about, pressure, Friction.NONE, Vec3.ZERO, moduli);
        }
        Friction friction = Friction.of(law, link, there.value(), trial);
        boolean steady =
                last != null && last.status() == Status.SLIPPING && tuning.steady(last.friction.trial(), trial);
        friction.addModuli(moduli, link.normal(), pressure.slope(), steady);
        return new ContactPoint(
                link,
                overclosure,
                about,
                pressure,
                friction,
                friction.traction(pressure.value() - there.value()),
                moduli);
    }

    private static boolean closes(ContactLaw.Pressure pressure) {
        return pressure.slope() > 0 || pressure.value() > 0;
    }

    /** As the next increment finds it. */
    ContactPoint settled() {
        return new ContactPoint(link, overclosure, about, pressure, friction.settled(), shear, moduli);
    }

    boolean closed() {
        return closes(pressure);
    }

    Status status() {
        if (!closed()) {
            return Status.OPEN;
        }
        return friction.sticks() ? Status.STICKING : Status.SLIPPING;
    }

    /** False while the iteration uses another linearisation than the law's own. */
    boolean exact() {
        return about == overclosure;
    }

    LocalMatrix stiffness() {
        DMatrixRMaj weights = new DMatrixRMaj(link.nodes().length, link.nodes().length);
        Dense.addOuter(weights, link.area(), link.weights(), link.weights());
        return new LocalMatrix(link.freedoms(), CommonOps_DDRM.kron(weights, moduli, null));
    }

    void add(double[] forces, Vec3 traction) {
        for (int a = 0; a < link.nodes().length; a++) {
            for (int k = 0; k < 3; k++) {
                forces[Model.freedom(link.nodes()[a], k)] += link.area() * link.weights()[a] * traction.get(k);
            }
        }
    }
}
