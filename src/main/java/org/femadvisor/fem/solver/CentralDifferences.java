package org.femadvisor.fem.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.LocalMatrix;
import org.femadvisor.fem.algebra.SparsePattern;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.assembly.Masses;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Reduction;

/** Central differences on a lumped mass, in the form that keeps the velocity at whole steps. */
public final class CentralDifferences extends TimeScheme {
    /** A state with its rates and its energy balance. The damping acts on the velocity half a step earlier. */
    private record State(
            Iterate at,
            double[] earlierVelocity,
            double[] velocity,
            double[] acceleration,
            EnergyBalance.Entry entry,
            EnergyBalance balance) {}

    /** Hard contact is only as stiff as the elements, or it would set the time step. */
    private static final double PENALTY = 1;

    /** Explicit steps are many and cheap, so they are reported in about this many increments. */
    private static final double INCREMENTS = 100;

    private final Equations equations;
    private final Controller controller;
    private final Masses masses;
    private final SparsePattern pattern;
    private final double duration;
    private List<LocalMatrix> damping;
    private Factorisation inertia;
    private Reduction reduced;
    private double[] fastest;
    private double stable;
    private State present;
    private State found;

    public CentralDifferences(
            Equations equations, Configuration start, double[] initialVelocity, Controller controller) {
        this.equations = equations;
        this.controller = controller;
        equations.contacts().restart(equations.contacts().tuning().withPenalty(PENALTY));
        duration = equations.step().timing().period();
        masses = new Masses(equations.elements(), equations.step().procedure(), start.temperature());
        damping = masses.damping(start);
        Iterate at = equations.evaluate(start, 0, Tangent.NONE);
        reduced = at.reduction();
        pattern = reduced.pattern(masses.mass().stream().map(LocalMatrix::freedoms));
        inertia = factorise(reduced, pattern, masses);
        fastest = new SplittableRandom(1).doubles(reduced.size(), -1, 1).toArray();
        double[] velocity = equations.constraints().admissible(reduced, at.displacement(), initialVelocity);
        double[] acceleration = acceleration(at, velocity);
        EnergyBalance.Entry entry = entry(at, velocity, acceleration);
        present = new State(at, velocity, velocity, acceleration, entry, EnergyBalance.open(entry));
        found = present;
    }

    private static Factorisation factorise(Reduction reduction, SparsePattern pattern, Masses masses) {
        Stiffness mass = new Stiffness(reduction, pattern);
        masses.mass().forEach(mass::add);
        return new Factorisation(mass.matrix());
    }

    private double[] acceleration(Iterate at, double[] velocity) {
        if (!at.reduction().equals(reduced)) {
            reduced = at.reduction();
            inertia = factorise(reduced, pattern, masses);
        }
        return reduced.expand(inertia.solve(
                reduced.reduce(Vectors.plus(at.sums().outOfBalance(), -1, LocalMatrix.times(damping, velocity)))));
    }

    private EnergyBalance.Entry entry(Iterate at, double[] velocity, double[] acceleration) {
        return EnergyBalance.Entry.of(at, masses.mass(), damping, velocity, acceleration);
    }

    @Override
    Optional<Stop> begin(GaugeReadings gauges) {
        Optional<Stop> obstacle = Obstacles.atStart(equations, present.at)
                .or(() -> inertia.zeroPivot().stream()
                        .mapToObj(equation -> new Stop(
                                equations.step(),
                                "explicit integration needs a mass at "
                                        + equations.space().describe(reduced.freedomOf(equation))))
                        .findFirst());
        stable = obstacle.isPresent() ? 0 : stableStep(present.at, 80);
        gauges.stableStep = stable;
        return obstacle;
    }

    /** Power iteration from the last highest mode, which it approaches from below. */
    private double highest(UnaryOperator<double[]> operator, int sweeps) {
        double value = 0;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double[] pushed = operator.apply(fastest);
            double[] next = inertia.solve(pushed);
            if (!(Vectors.norm(next) > 0)) {
                break;
            }
            value = Vectors.dot(pushed, next) / Vectors.dot(pushed, fastest);
            fastest = Vectors.scaled(1 / Vectors.norm(next), next);
        }
        return value;
    }

    /** 2 / omega for the highest mode, lessened by its damping. Plastic points count as elastic, since they may unload. */
    private double stableStep(Iterate at, int sweeps) {
        Stiffness stiffness = equations.emptyStiffness(at.reduction());
        equations.elements().addTangent(at.committed(), stiffness);
        double[] ones = new double[at.displacement().length];
        Arrays.fill(ones, 1);
        double viscous = damping.isEmpty()
                ? 0
                : highest(mode -> reduced.reduce(LocalMatrix.times(damping, reduced.expand(mode))), 20);
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(fastest, k -> fastest[k] + 1e-3 * random.nextDouble(-1, 1));
        double square = highest(stiffness.matrix()::times, sweeps)
                + equations.contacts().highestEigenvalue(LocalMatrix.times(masses.mass(), ones));
        return Math.min(1, 4 / (Math.sqrt(4 * square + viscous * viscous) + viscous) / duration);
    }

    @Override
    double span(double timeStep) {
        return timeStep * Math.max(1, Math.floor(1 / (INCREMENTS * timeStep)));
    }

    @Override
    Result attempt(Plan plan, double from, double to, GaugeReadings gauges) {
        int count = (int) Math.ceil((to - from) / plan.size() - 1e-2);
        found = present;
        for (int k = 1; k <= Math.max(1, count); k++) {
            found = advance(found, k >= count ? to : from + (to - from) * k / count);
            if (!Double.isFinite(found.entry.kinetic() + found.at.internal().average())) {
                return Result.failed(Event.Ending.DIVERGED, 1);
            }
        }
        equations.statistics().countIterations(Math.max(1, count));
        if (controller.iterate(ConvergenceTest.settled(plan.method())) != Controller.Move.ACCEPT) {
            return Result.failed(Event.Ending.TOO_SLOW, 1);
        }
        if (equations.model().nonlinear(equations.step())) {
            damping = masses.damping(found.at.configuration());
            stable = count > 20 || Math.floor(10 * to) > Math.floor(10 * from) ? stableStep(found.at, 15) : stable;
        }
        gauges.stableStep = stable;
        gauges.readContact(found.at);
        found.balance.read(present.balance, duration, gauges);
        return new Result(
                Event.Ending.KEPT,
                1,
                Vectors.plus(found.at.displacement(), -1, present.at.displacement()),
                found.at.internal().plasticStrains(),
                0);
    }

    private State advance(State state, double to) {
        double span = (to - state.at.load()) * duration;
        double[] motion = Vectors.scaled(span, Vectors.plus(state.velocity, span / 2, state.acceleration));
        // Supports and constraints take up what this motion would miss them by, at least cost in momentum.
        double[] missed = equations.constraints().missed(state.at.reduction(), state.at.displacement(), to, motion);
        if (Vectors.largest(missed) > 0) {
            Vectors.add(
                    motion,
                    1,
                    Vectors.plus(
                            missed,
                            -1,
                            reduced.expand(inertia.solve(reduced.reduce(LocalMatrix.times(masses.mass(), missed))))));
        }
        Iterate at = equations.evaluate(
                state.at.committed().displaced(Vectors.plus(state.at.displacement(), 1, motion)), to, Tangent.NONE);
        equations.contacts().commit(at.contact(), at.displacement());
        double[] half = Vectors.scaled(1 / span, motion);
        double[] acceleration = acceleration(at, half);
        double[] velocity = Vectors.plus(half, span / 2, acceleration);
        EnergyBalance.Entry entry = entry(at, velocity, acceleration);
        return new State(
                at,
                half,
                velocity,
                acceleration,
                entry,
                state.balance.after(state.entry, entry, equations.imposed(state.at, to), masses.mass()));
    }

    @Override
    Solution keep(int increment, boolean last) {
        present = found;
        double[] dynamic = Vectors.plus(
                LocalMatrix.times(masses.mass(), present.acceleration),
                1,
                LocalMatrix.times(damping, present.earlierVelocity));
        return equations.solution(present.at, increment, last).withMotion(present.velocity, dynamic);
    }
}
