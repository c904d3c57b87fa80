package org.femadvisor.fem.solver;

import java.util.List;
import org.femadvisor.fem.algebra.LocalMatrix;
import org.femadvisor.fem.algebra.Vectors;

/** The energy balance of a dynamic step. Work is summed by the trapezoidal rule. It is immutable, so that an increment can be rejected. */
record EnergyBalance(
        double start,
        double supplied,
        double absorbed,
        double internal,
        double held,
        double mostKinetic,
        double mostInternal,
        double scale,
        double inertia,
        double stiffness) {
    /**
     * The forces and energies of one state.
     *
     * @param internal of the elements; {@code lost} of damping and friction
     * @param reactions what the supports add to the loads
     * @param stored by the contacts
     */
    record Entry(
            double[] displacement,
            double[] internal,
            double[] lost,
            double[] loads,
            double[] reactions,
            double kinetic,
            double stored) {
        static Entry of(
                Iterate at,
                List<LocalMatrix> mass,
                List<LocalMatrix> dampers,
                double[] velocity,
                double[] acceleration) {
            double[] damping = LocalMatrix.times(dampers, velocity);
            double[] inertia = LocalMatrix.times(mass, acceleration);
            double kinetic = Vectors.dot(velocity, LocalMatrix.times(mass, velocity)) / 2;
            double[] lost = damping.clone();
            at.contact().addFriction(lost);
            return new Entry(
                    at.displacement(),
                    at.internal().forces(),
                    lost,
                    at.sums().external(),
                    Vectors.plus(
                            Vectors.plus(at.sums().resisting(), 1, damping),
                            1,
                            Vectors.plus(inertia, -1, at.sums().external())),
                    kinetic,
                    at.contact().energy());
        }
    }

    static EnergyBalance open(Entry first) {
        double energy = first.kinetic + first.stored;
        return new EnergyBalance(energy, 0, 0, 0, energy, first.kinetic, 0, energy, 0, 0);
    }

    private static double work(double[] before, double[] after, double[] motion) {
        return (Vectors.dot(before, motion) + Vectors.dot(after, motion)) / 2;
    }

    /**
     * The balance after one more time step.
     *
     * @param imposed the part of its motion that the supports prescribe
     */
    EnergyBalance after(Entry from, Entry to, double[] imposed, List<LocalMatrix> mass) {
        double[] motion = Vectors.plus(to.displacement, -1, from.displacement);
        double input = supplied + work(from.loads, to.loads, motion) + work(from.reactions, to.reactions, imposed);
        double strain = internal + work(from.internal, to.internal, motion);
        return new EnergyBalance(
                start,
                input,
                absorbed + work(from.lost, to.lost, motion),
                strain,
                to.kinetic + to.stored,
                Math.max(mostKinetic, to.kinetic),
                Math.max(mostInternal, Math.abs(strain)),
                Math.max(Math.max(scale, Math.abs(input)), -strain),
                inertia + Vectors.dot(motion, LocalMatrix.times(mass, motion)),
                stiffness + Vectors.dot(motion, Vectors.plus(to.internal, -1, from.internal)));
    }

    private double gained() {
        return held + internal + absorbed - supplied - start;
    }

    void read(EnergyBalance before, double duration, GaugeReadings gauges) {
        gauges.imbalance = scale > 0 ? gained() / scale : 0;
        gauges.gain = scale > 0 ? (gained() - before.gained()) / scale : 0;
        gauges.kineticShare = mostKinetic / Math.max(mostInternal, Double.MIN_NORMAL);
        gauges.period = stiffness > 0 ? 2 * Math.PI * Math.sqrt(inertia / stiffness) / duration : 0;
    }
}
