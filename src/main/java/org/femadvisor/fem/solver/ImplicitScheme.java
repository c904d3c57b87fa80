package org.femadvisor.fem.solver;

import java.util.Optional;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.contact.ContactTuning;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.space.Configuration;
import org.jspecify.annotations.Nullable;

/** Finds the equilibrium at the end of each increment, with the inertia and the conduction of heat that its step has. */
public final class ImplicitScheme extends TimeScheme {
    private final Equations equations;
    private final Controller controller;

    /** Null in a step without inertia. */
    private final double @Nullable [] initialVelocity;

    /** Whether the temperatures may change under large displacements. */
    private final boolean heats;

    private @Nullable Newmark newmark;
    private Iterate present;
    private Iterate found;
    private @Nullable Iterate tangent;
    private double tangentSpan;
    private boolean seated;

    /** The displacements per time of the last increment. */
    private double[] rate;

    private double typicalForce;

    private ImplicitScheme(
            Equations equations, Configuration start, double @Nullable [] initialVelocity, Controller controller) {
        this.equations = equations;
        this.controller = controller;
        this.initialVelocity = initialVelocity;
        heats = start.finite()
                && (equations.heat().isPresent()
                        || equations
                                .step()
                                .setLoads(Load.Temperature.class)
                                .findAny()
                                .isPresent());
        present = equations.evaluate(start, 0, Tangent.NONE);
        found = present;
        rate = new double[start.displacement().length];
        typicalForce = present.internal().average();
    }

    public static ImplicitScheme quasiStatic(Equations equations, Configuration start, Controller controller) {
        return new ImplicitScheme(equations, start, null, controller);
    }

    public static ImplicitScheme dynamic(
            Equations equations, Configuration start, double[] velocity, Controller controller) {
        return new ImplicitScheme(equations, start, velocity, controller);
    }

    @Override
    double factorCost() {
        return equations.factorCost();
    }

    @Override
    Optional<Stop> begin(GaugeReadings gauges) {
        Optional<Stop> obstacle =
                Obstacles.atStart(equations, present).or(() -> equations.heat().flatMap(HeatEquations::obstacle));
        gauges.penalty = equations.contacts().tuning().penalty();
        if (obstacle.isEmpty() && initialVelocity != null) {
            newmark = new Newmark(equations, present, initialVelocity);
            equations.include(newmark);
        }
        return obstacle;
    }

    @Override
    Result attempt(Plan plan, double from, double to, GaugeReadings gauges) {
        equations.contacts().iterate(tuning(plan));
        Corrector corrector = new Corrector(equations, controller, plan, present, typicalForce);
        Corrector.Result result = iterate(corrector, plan, from, to);
        Iterate reached = result.found();
        tangent = reached == null ? null : result.tangent();
        tangentSpan = to - from;
        gauges.penalty = plan.penalty();
        gauges.coupled = plan.coupled();
        corrector.read(gauges);
        if (reached == null) {
            return Result.failed(result.ending(), result.iterations());
        }
        found = reached;
        seated = corrector.seated();
        gauges.readContact(reached);
        equations.heat().ifPresent(heat -> heat.read(reached.configuration().temperature(), gauges));
        if (newmark != null) {
            newmark.read(present, reached, result.tangent(), gauges);
        }
        int pivots = newmark == null && reached.configuration().finite()
                ? result.tangent().knownNegativePivots()
                : 0;
        return new Result(
                Event.Ending.KEPT,
                result.iterations(),
                Vectors.plus(reached.displacement(), -1, present.displacement()),
                reached.internal().plasticStrains(),
                pivots);
    }

    /** What a plan says about contact. */
    public static ContactTuning tuning(Plan plan) {
        return new ContactTuning(plan.penalty(), plan.slipCosine(), plan.slipShare());
    }

    private Corrector.Result iterate(Corrector corrector, Plan plan, double from, double to) {
        // Thermal stress that the body has not yet relieved would buckle the tangent.
        // So the first step is on the tangent of the last equilibrium.
        boolean fromSettled = heats && newmark == null && !plan.extrapolate();
        if (fromSettled && tangent == null) {
            equations.heat().ifPresent(heat -> heat.aim(from));
            tangent = equations.evaluate(present.committed(), from, plan.tangent());
        }
        equations.heat().ifPresent(heat -> heat.aim(to));
        if (newmark != null) {
            newmark.aim(to - from);
        }
        Iterate first = tangent;
        if (first == null || outdated(corrector.renewal(), to - from)) {
            first = equations.evaluate(present.committed(), to, plan.tangent());
        }
        if (fromSettled && first.factor().smallestPivotShare() > Iterate.LOOSE) {
            return corrector.fromPrediction(Correction.atLoad(predicted(first, to), to), first);
        }
        double[] guess = Vectors.scaled(to - from, rate);
        double share = plan.extrapolate() ? present.contact().admissibleShare(guess, false) : 0;
        return corrector.fromGuess(Correction.atLoad(Vectors.scaled(share, guess), to), first);
    }

    /** Whether an attempt needs another tangent than the last one before its first iteration. */
    private boolean outdated(IterationMethod.Renewal renewal, double span) {
        boolean otherInertia = newmark != null && !(Math.abs(tangentSpan / span - 1) < 1e-6);
        return switch (renewal) {
            case EACH_ITERATION -> false;
            case EACH_INCREMENT -> otherInertia || equations.model().nonlinear(equations.step());
            case WHEN_OUTDATED, NEVER -> otherInertia;
        };
    }

    private double[] predicted(Iterate settled, double to) {
        Residual residual = equations.residual(equations.evaluate(present.committed(), to, Tangent.NONE), settled);
        double[] change = residual.change(settled.reduction(), settled.solve(residual.forces()));
        return Vectors.scaled(present.contact().admissibleShare(change, false), change);
    }

    @Override
    Solution keep(int increment, boolean last) {
        double[] change = Vectors.plus(found.displacement(), -1, present.displacement());
        rate = Vectors.scaled(seated ? 0 : 1 / (found.load() - present.load()), change);
        present = found;
        typicalForce = Math.max(typicalForce, found.internal().average());
        equations.contacts().commit(found.contact(), found.displacement());
        Solution solution = equations.solution(found, increment, last);
        Optional<HeatEquations> heat = equations.heat();
        if (heat.isPresent()) {
            solution = solution.withHeatFlow(heat.get().commit(found.configuration()));
        }
        return newmark == null
                ? solution
                : solution.withMotion(newmark.commit(found), found.sums().inertial());
    }
}
