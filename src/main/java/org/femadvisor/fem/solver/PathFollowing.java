package org.femadvisor.fem.solver;

import java.util.Arrays;
import java.util.Optional;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Gauges;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Field;

/** Follows a static equilibrium path under load, displacement or arc-length control, also through critical points. */
public final class PathFollowing implements Integrator {
    /** A landing may cut an increment short by this factor at most, as far as the next size is concerned. */
    private static final double MOST_SHORTENING = 1e3;

    private final Equations equations;
    private final Controller controller;
    private final Iterate first;
    private final Landings landings;

    /** Softening leads to a limit point only in an elastic structure under forces and large displacements. */
    private final boolean maySnap;

    private PathPoint point;
    private boolean attempted;

    /** The length of the motion that the whole step would cause at its initial stiffness. */
    private double unit;

    private double plasticRate;
    private double typicalForce;

    public PathFollowing(Equations equations, Configuration start, Controller controller) {
        this.equations = equations;
        this.controller = controller;
        first = equations.evaluate(start, 0, Tangent.CONSISTENT);
        landings = new Landings(equations.step(), equations.takeUp(first).corners());
        maySnap = equations.step().finite()
                && !equations.model().uses(material -> material.plasticity() != null)
                && !Arrays.equals(equations.external(start, 0), equations.external(start, 1));
        typicalForce = first.internal().average();
        point = PathPoint.start(equations, first);
    }

    @Override
    public Optional<Stop> begin() {
        return Obstacles.atStart(equations, first);
    }

    @Override
    public Optional<Stop> singularStart() {
        return Obstacles.singularUnderLoads(equations, first);
    }

    @Override
    public double factorCost() {
        return equations.factorCost();
    }

    @Override
    public boolean marching() {
        return false;
    }

    private double length(double[] motion) {
        return PathMeasures.length(equations.space(), motion);
    }

    /** The length of path per load; one while the step has not moved anything. */
    private double compliance() {
        double length = length(point.direction());
        unit = unit > 0 ? unit : length;
        return length > 1e-9 * unit ? length / unit : 1;
    }

    @Override
    public PathState state() {
        double compliance = compliance();
        EdgeMotion steepness = EdgeMotion.of(equations.elements(), point.at().configuration(), point.direction());
        boolean softens = maySnap
                && point.heading() == PathState.Heading.RISING
                && point.negativePivots() == 0
                && steepness.largest() > 0;
        double reach = softens
                ? PathMeasures.reach(equations, point.at(), point.direction(), steepness)
                : Double.POSITIVE_INFINITY;
        return new PathState(
                point.at().load(),
                compliance,
                point.heading(),
                point.negativePivots(),
                reach,
                steepness.over(compliance),
                point.at().internal().plasticStrains(),
                plasticRate,
                Gauges.NONE);
    }

    /**
     * How far an attempt goes.
     *
     * @param planned the multiple of the point's direction that the plan asks for
     * @param more the change of load
     * @param lands whether it ends on the ceiling instead
     */
    private record Advance(boolean byLoad, double planned, double more, double ceiling, boolean lands) {
        double actual() {
            return lands ? Math.abs(more) : planned;
        }
    }

    private Advance advance(Plan plan, double ceiling) {
        boolean byLoad = plan.control() == Plan.Control.LOAD && !point.branching();
        double planned = byLoad ? plan.size() : plan.size() / compliance();
        double more = byLoad ? planned : point.heading().sign() * planned;
        // A sliver before a landing would be an increment wasted.
        boolean lands = point.at().load() + more + Math.min(0.05 * more, 1e-3) >= ceiling;
        return new Advance(byLoad, planned, lands ? ceiling - point.at().load() : more, ceiling, lands);
    }

    @Override
    public Attempt attempt(Plan plan, double peak) {
        Advance advance = advance(plan, landings.after(peak));
        Corrector corrector = new Corrector(equations, controller, plan, point.at(), typicalForce);
        boolean initial = corrector.renewal() == IterationMethod.Renewal.NEVER;
        Iterate tangent = initial ? first : point.tangent();
        Corrector.Result result = corrector.fromPrediction(predict(plan, advance, tangent), tangent);
        attempted = true;
        double arc = advance.actual() * compliance();
        Iterate found = result.found();
        if (found == null) {
            double size = advance.byLoad() ? advance.more() : plan.size();
            return new Attempt(result.ending(), result.iterations(), plan.control(), size, arc, null);
        }
        PathPoint reached = point.to(
                equations,
                found,
                initial ? first : tangentAt(found, plan),
                advance.byLoad() || landings.turnsAt(found.load()));
        Increment increment = new PathIncrement(plan, result.iterations(), reached, advance, arc);
        return new Attempt(result.ending(), result.iterations(), plan.control(), plan.size(), arc, increment);
    }

    private Iterate tangentAt(Iterate found, Plan plan) {
        return found.hasTangent() ? found : equations.evaluate(found.configuration(), found.load(), plan.tangent());
    }

    private Correction predict(Plan plan, Advance advance, Iterate tangent) {
        double[] change = predictedChange(plan, advance, tangent);
        if (advance.lands()) {
            return Correction.atLoad(change, advance.ceiling());
        }
        double load = point.at().load() + advance.more();
        if (advance.byLoad()) {
            return Correction.atLoad(change, load);
        }
        double[] translations = equations.space().motion().only(Field.DISPLACEMENT, change);
        PathConstraint constraint = plan.control() == Plan.Control.DISPLACEMENT
                ? PathConstraint.NormalPlane.holdingLargest(translations, advance.ceiling())
                : PathConstraint.NormalPlane.across(translations, advance.ceiling());
        return new Correction(change, load, constraint);
    }

    private double[] predictedChange(Plan plan, Advance advance, Iterate tangent) {
        if (point.branching()) {
            return Vectors.scaled(advance.planned(), point.direction());
        }
        if (advance.byLoad() && plan.extrapolate() && point.arrivalLoad() > 0) {
            return Vectors.scaled(advance.more() / point.arrivalLoad(), point.arrival());
        }
        boolean overSpan = advance.byLoad() && attempted;
        return Vectors.scaled(
                advance.more(), overSpan ? equations.rate(point.at(), tangent, advance.more()) : point.direction());
    }

    /** Stands on a bifurcation. Its mode is scaled to the unit of length, on the side to which the path leans. */
    private void branch(Iterate bifurcation, double[] mode) {
        double scale = Math.copySign(unit / length(mode), Vectors.dot(mode, point.direction()));
        point = point.branch(bifurcation, Vectors.scaled(scale, mode));
        attempted = false;
    }

    /** The way from the present point to another. */
    private final class PathIncrement implements Increment {
        private final Plan plan;
        private final int iterations;
        private final PathPoint reached;
        private final Advance advance;
        private final double arc;

        PathIncrement(Plan plan, int iterations, PathPoint reached, Advance advance, double plannedArc) {
            this.plan = plan;
            this.iterations = iterations;
            this.reached = reached;
            this.advance = advance;
            double length = length(reached.arrival());
            arc = unit > 0 && length > 1e-9 * unit ? length / unit : plannedArc;
        }

        @Override
        public double arc() {
            return arc;
        }

        @Override
        public Event.Converged report(boolean searched) {
            double predicted =
                    Math.abs(reached.arrivalLoad()) * Math.max(length(point.direction()), length(reached.direction()));
            double overshoot = predicted > 0 ? length(reached.arrival()) / predicted : 1;
            double plasticStrain = Vectors.largest(reached.at().internal().plasticStrains());
            return new Event.Converged(
                    plan.control(),
                    plan.method(),
                    point.at().load(),
                    reached.at().load(),
                    arc,
                    iterations,
                    point.negativePivots(),
                    reached.negativePivots(),
                    point.turnsBefore(reached),
                    overshoot,
                    plasticStrain,
                    point.plasticFlowUntil(reached),
                    point.branching(),
                    searched,
                    Gauges.NONE);
        }

        @Override
        public Optional<CriticalCrossing> crossing() {
            return Optional.of(
                    new CriticalCrossing(equations, point, reached, advance.ceiling(), PathFollowing.this::branch));
        }

        @Override
        public Kept keep(int number) {
            plasticRate = arc > 0 ? point.plasticFlowUntil(reached) / arc : 0;
            point = reached;
            Iterate at = reached.at();
            typicalForce = Math.max(typicalForce, at.internal().average());
            double shortening = advance.lands() ? advance.planned() / advance.actual() : 1;
            return new Kept(
                    equations.solution(at, number, landings.reached(at, number)),
                    at.load(),
                    arc * Math.min(shortening, MOST_SHORTENING));
        }
    }
}
