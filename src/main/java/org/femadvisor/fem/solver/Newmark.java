package org.femadvisor.fem.solver;

import java.util.List;
import org.femadvisor.fem.algebra.LocalMatrix;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembly;
import org.femadvisor.fem.assembly.Contribution;
import org.femadvisor.fem.assembly.Masses;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.material.Tangent;

/** The inertia and damping of an implicit dynamic step, by the rule of Hilber, Hughes and Taylor (1977). */
final class Newmark implements Contribution {
    private final Equations equations;
    private final Masses masses;
    private final double alpha;
    private final double beta;
    private final double gamma;
    private final double duration;
    private List<LocalMatrix> damping;
    private double[] displacement;
    private double[] velocity;
    private double[] acceleration;

    /** The forces other than inertia that the last equilibrium left unbalanced. */
    private double[] unbalanced;

    private EnergyBalance.Entry entry;
    private EnergyBalance balance;
    private EnergyBalance trial;
    private double span = 1;

    Newmark(Equations equations, Iterate start, double[] initialVelocity) {
        this.equations = equations;
        masses = new Masses(
                equations.elements(),
                equations.step().procedure(),
                start.configuration().temperature());
        alpha = equations.step().procedure().alpha();
        beta = (1 - alpha) * (1 - alpha) / 4;
        gamma = 0.5 - alpha;
        duration = equations.step().timing().period();
        damping = masses.damping(start.configuration());
        displacement = start.displacement();
        velocity = equations.constraints().admissible(start.reduction(), displacement, initialVelocity);
        double[] viscous = LocalMatrix.times(damping, velocity);
        unbalanced = Vectors.plus(
                Vectors.plus(start.sums().resisting(), 1, viscous),
                -1,
                start.sums().external());
        // A little stiffness gives freedoms without mass an acceleration too.
        double small = beta * Math.pow(Math.min(equations.step().timing().initial(), 1e-3 * duration) / 10, 2);
        Iterate stiff = equations.evaluate(start.configuration(), 0, Tangent.CONSISTENT);
        masses.mass().forEach(part -> stiff.stiffness().add(part.scaled(1 / small)));
        acceleration = Vectors.scaled(
                -1 / small,
                stiff.reduction().expand(stiff.solve(stiff.reduction().reduce(unbalanced))));
        entry = EnergyBalance.Entry.of(start, masses.mass(), damping, velocity, acceleration);
        balance = EnergyBalance.open(entry);
        trial = balance;
    }

    /** Sets the next time step, as a share of the step. */
    void aim(double share) {
        span = share * duration;
    }

    private double[] acceleration(double[] at) {
        double[] next = Vectors.scaled(
                1 / (beta * span * span), Vectors.plus(Vectors.plus(at, -1, displacement), -span, velocity));
        Vectors.add(next, 1 - 1 / (2 * beta), acceleration);
        return next;
    }

    private double[] velocity(double[] next) {
        return Vectors.plus(Vectors.plus(velocity, span * (1 - gamma), acceleration), span * gamma, next);
    }

    @Override
    public void addTo(Assembly sum) {
        double[] next = acceleration(sum.state().displacement());
        double[] inertia = Vectors.plus(LocalMatrix.times(masses.mass(), next), -alpha, unbalanced);
        sum.addInertial(Vectors.plus(LocalMatrix.times(damping, velocity(next)), 1 / (1 + alpha), inertia));
        Stiffness stiffness = sum.stiffness();
        if (stiffness != null) {
            masses.mass().forEach(part -> stiffness.add(part.scaled(1 / (beta * span * span * (1 + alpha)))));
            damping.forEach(part -> stiffness.add(part.scaled(gamma / (beta * span))));
        }
    }

    private EnergyBalance.Entry entry(Iterate at) {
        double[] next = acceleration(at.displacement());
        return EnergyBalance.Entry.of(at, masses.mass(), damping, velocity(next), next);
    }

    /**
     * The error is Zienkiewicz and Xie's (1991), over the distance that the undamped energy would carry the mass. It is
     * passed through the tangent, so that modes far above the step, which hardly move, do not count.
     */
    void read(Iterate from, Iterate to, Iterate tangent, GaugeReadings gauges) {
        trial = balance.after(entry, entry(to), equations.imposed(from, to.load()), masses.mass());
        trial.read(balance, duration, gauges);
        double[] jump =
                LocalMatrix.times(masses.mass(), Vectors.plus(acceleration(to.displacement()), -1, acceleration));
        double[] error = tangent.reduction()
                .expand(tangent.solve(
                        tangent.reduction().reduce(Vectors.scaled((beta - 1.0 / 6) / (beta * (1 + alpha)), jump))));
        double energy = Math.max(trial.scale() - trial.absorbed(), 0.05 * trial.scale());
        gauges.timeError = energy > 0
                ? Math.sqrt(Math.max(0, Vectors.dot(error, LocalMatrix.times(masses.mass(), error))) / (2 * energy))
                        / span
                : 0;
    }

    /** Returns the velocity. */
    double[] commit(Iterate at) {
        entry = entry(at);
        balance = trial;
        double[] next = acceleration(at.displacement());
        velocity = velocity(next);
        acceleration = next;
        displacement = at.displacement();
        damping = at.configuration().finite() ? masses.damping(at.configuration()) : damping;
        unbalanced = Vectors.plus(
                Vectors.plus(at.sums().resisting(), 1, LocalMatrix.times(damping, velocity)),
                -1,
                at.sums().external());
        return velocity;
    }
}
