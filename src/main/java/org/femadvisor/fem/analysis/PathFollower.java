package org.femadvisor.fem.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Step;

/** A nonlinear static step. It measures, reports to the controller and obeys; it makes no choice of its own. */
final class PathFollower {
    private static final int MOST_ATTEMPTS = 100_000;

    private final StepSystem system;
    private final Step step;
    private final Controller controller;
    private final Results results;
    private final Tally tally;
    private final Landings landings;
    private final boolean plastic;
    private final boolean forced;
    private final Iterate first;
    private PathPoint point;
    private Plan lastPlan = Plan.newton(0);
    private Event.Ending lastEnding = Event.Ending.NONE;
    private double unit;
    private double lastArc;
    private double plasticRate;
    private double typicalForce;
    private double peak;
    private int lastIterations;
    private int earlierIterations;
    private int increments;
    private int failures;
    private int sincePeak;
    private int branches;
    private boolean done;

    PathFollower(StepSystem system, Configuration start, Controller controller, Results results) {
        this.system = system;
        this.step = system.step();
        this.controller = controller;
        this.results = results;
        tally = system.tally();

        plastic = system.model().uses(material -> material.plasticity() != null);
        first = system.evaluate(start, 0, Tangent.CONSISTENT);
        landings = new Landings(step, system.takeUp(first).corners());
        // Softening under a prescribed displacement leads to no limit point.
        forced = !Arrays.equals(system.external(start, 0), system.external(start, 1));
        typicalForce = first.forces.average();
        point = new PathPoint(
                first,
                first,
                system.rate(first, first, 1e-6),
                1,
                first.factor().negativePivots(),
                new double[start.displacement().length],
                0);
    }

    Optional<Stop> run() {
        controller.begin(Event.Started.of(system.model(), step, system.factorCost(), false));
        Optional<Stop> flaw = system.flaw(first);
        for (int attempts = 0; flaw.isEmpty() && !done; attempts++) {
            Controller.Next next = attempts < MOST_ATTEMPTS
                    ? controller.plan(standing())
                    : new Controller.Halt("the step has taken " + MOST_ATTEMPTS + " attempts");
            if (next instanceof Controller.Halt halt) {
                return (increments == 0
                                ? system.singularity(
                                        first, first.reduction.reduce(system.external(first.configuration, 1)))
                                : Optional.<Stop>empty())
                        .or(() -> Optional.of(new Stop(step, halt.reason())));
            }
            attempt(((Controller.Attempt) next).plan());
        }
        return flaw;
    }

    /** The length of path per load at a point; one while the step has not moved anything. */
    private double compliance(PathPoint at) {
        double length = PathMeasures.length(at.direction());
        unit = unit > 0 ? unit : length;
        return length > 1e-9 * unit ? length / unit : 1;
    }

    private Event.Standing standing() {
        double compliance = compliance(point);
        double[] steepness =
                PathMeasures.turnAndStretch(system.assembler().elements(), point.at().configuration, point.direction());
        boolean softens = step.finite()
                && forced
                && !plastic
                && point.sense() > 0
                && point.negativePivots() == 0
                && Vectors.largest(steepness) > 0;
        double[] strains = point.at().forces.plasticStrains();
        return new Event.Standing(
                increments + 1,
                point.at().load,
                peak,
                failures,
                lastPlan.control(),
                lastPlan.method(),
                lastPlan.size(),
                lastArc,
                lastIterations,
                earlierIterations,
                lastEnding,
                compliance,
                point.sense() < 0,
                point.negativePivots(),
                softens
                        ? PathMeasures.reach(system, point.at(), point.direction(), Vectors.largest(steepness))
                        : Double.POSITIVE_INFINITY,
                steepness[0] / compliance,
                steepness[1] / compliance,
                Vectors.largest(strains),
                plasticRate,
                PathMeasures.hardeningLeft(system.model(), strains),
                point.sense() == 0,
                sincePeak,
                Gauges.NONE);
    }

    private void attempt(Plan plan) {
        Iterate from = point.at();
        Iterate tangent = plan.method() == Plan.Method.INITIAL_STIFFNESS ? first : point.tangent();
        double ceiling = landings.after(peak);
        boolean byLoad = plan.control() == Plan.Control.LOAD && point.sense() != 0;
        double advance = byLoad ? plan.size() : plan.size() / compliance(point);
        double more = byLoad ? advance : point.sense() * advance;
        // A sliver before a landing would be an increment wasted.
        boolean lands = from.load + more + Math.min(0.05 * more, 1e-3) >= ceiling;
        more = lands ? ceiling - from.load : more;
        double[] predicted = point.sense() == 0
                ? Vectors.scaled(advance, point.direction())
                : byLoad && plan.extrapolate() && point.arrivalLoad() > 0
                        ? Vectors.scaled(more / point.arrivalLoad(), point.arrival())
                        : Vectors.scaled(
                                more,
                                byLoad && lastEnding != Event.Ending.NONE
                                        ? system.rate(from, tangent, more)
                                        : point.direction());
        Corrector.Trial trial = new Corrector(system, controller, plan, from, tangent, ceiling, typicalForce)
                .run(predicted, lands ? ceiling : from.load + more, byLoad || lands ? null : normal(plan, predicted));
        // At such strains rounding errors in the stress can balance any load.
        boolean absurd =
                trial.found() != null && Vectors.largest(trial.found().forces.plasticStrains()) > 1e3;
        Iterate found = absurd ? null : trial.found();
        earlierIterations = lastEnding == Event.Ending.KEPT ? lastIterations : 0;
        lastIterations = trial.iterations();
        lastEnding = absurd ? Event.Ending.DIVERGED : trial.ending();
        lastArc = lands ? Math.abs(more) * compliance(point) : advance * compliance(point);
        lastPlan = found == null && byLoad ? plan.resized(more) : plan;
        if (found == null) {
            failures++;
            return;
        }
        Iterate fresh = plan.method() == Plan.Method.INITIAL_STIFFNESS
                ? first
                : found.hasTangent() ? found : system.evaluate(found.configuration, found.load, plan.tangent());
        review(
                plan,
                point.to(system, found, fresh, byLoad || landings.turnsAt(found.load)),
                lands ? advance / Math.abs(more) : 1);
    }

    private static double[] normal(Plan plan, double[] predicted) {
        double[] normal = PathMeasures.translations(predicted);
        double largest = Vectors.largest(normal);
        if (plan.control() == Plan.Control.DISPLACEMENT) {
            int most = IntStream.range(0, normal.length)
                    .filter(freedom -> Math.abs(normal[freedom]) == largest)
                    .findFirst()
                    .orElse(0);
            Arrays.setAll(normal, freedom -> freedom == most ? 1 : 0);
        }
        return normal;
    }

    /** {@code shortening} is the factor by which a landing cut the plan short. */
    private void review(Plan plan, PathPoint reached, double shortening) {
        double length = PathMeasures.length(reached.arrival());
        double arc = unit > 0 && length > 1e-9 * unit ? length / unit : lastArc;
        double predicted = Math.abs(reached.arrivalLoad())
                * Math.max(PathMeasures.length(point.direction()), PathMeasures.length(reached.direction()));
        double[] strains = reached.at().forces.plasticStrains();
        double flow =
                Vectors.largest(Vectors.plus(strains, -1, point.at().forces.plasticStrains()));
        boolean turned = point.sense() * reached.sense() < 0;
        Function<Boolean, Controller.Review> ask = searched -> controller.review(new Event.Converged(
                plan.control(),
                plan.method(),
                point.at().load,
                reached.at().load,
                arc,
                lastIterations,
                point.negativePivots(),
                reached.negativePivots(),
                turned,
                predicted > 0 ? length / predicted : 1,
                Vectors.largest(strains),
                flow,
                point.sense() == 0,
                searched,
                Gauges.NONE));
        boolean regains = turned && point.negativePivots() > 0 && reached.negativePivots() == 0;
        CriticalSearch search = regains
                ? new CriticalSearch(system, reached.tangent(), point.at())
                : new CriticalSearch(system, point.at(), reached.tangent());
        boolean searchable = (regains || (point.negativePivots() == 0 && reached.negativePivots() > 0))
                && point.sense() != 0
                && point.at().hasTangent();
        Controller.Review review = ask.apply(false);
        Optional<CriticalSearch.Found> found = review == Controller.Review.LOCATE && searchable
                ? search.extendedSystem().filter(critical -> turned || ignoresLoad(critical))
                : Optional.empty();
        review = review == Controller.Review.LOCATE && found.isEmpty() ? ask.apply(true) : review;
        if (review == Controller.Review.REJECT) {
            lastEnding = Event.Ending.REJECTED;
            lastArc = Math.min(lastArc, arc);
            failures++;
            return;
        }
        if (review != Controller.Review.KEEP
                && (searchable || turned)
                && branchedAt(
                        found.or(() -> searchable ? Optional.of(search.interpolate()) : Optional.empty()),
                        found.isPresent(),
                        reached,
                        turned)) {
            return;
        }
        plasticRate = arc > 0 ? flow / arc : 0;
        lastArc = arc * Math.min(shortening, 1e3);
        keep(reached);
    }

    /** At a true bifurcation the mode does no work on the load. Otherwise an imperfect structure has jumped to another branch. */
    private boolean ignoresLoad(CriticalSearch.Found critical) {
        double[] unknowns = IntStream.range(0, critical.mode().length)
                .mapToDouble(equation -> point.direction()[point.at().reduction.freedomOf(equation)])
                .toArray();
        double[] pushed = point.at().stiffness().matrix().times(unknowns);
        return Math.abs(Vectors.dot(critical.mode(), pushed)) <= 1e-6 * Vectors.norm(pushed);
    }

    /** Records a critical point, and stands on it if the controller wants to leave the path there. */
    private boolean branchedAt(Optional<CriticalSearch.Found> found, boolean exact, PathPoint reached, boolean limit) {
        double length = PathMeasures.length(reached.arrival());
        double load = limit && !exact
                ? CriticalSearch.extremeLoad(
                        point.at().load,
                        point.sense() * length / PathMeasures.length(point.direction()),
                        reached.at().load,
                        reached.sense() * length / PathMeasures.length(reached.direction()))
                : found.orElseThrow().load();
        double[] mode = found.map(critical -> point.at().reduction.expand(critical.mode()))
                .orElse(reached.arrival());
        boolean yielding = Vectors.largest(Vectors.plus(
                        reached.at().forces.plasticStrains(),
                        -1,
                        point.at().forces.plasticStrains()))
                > 0;
        boolean switches =
                controller.choose(new Event.Critical(limit, load, yielding, branches)) == Controller.Path.SWITCH
                        && !limit;
        tally.criticalPoints.add(
                new CriticalPoint(step.number(), limit, load, point.negativePivots() == 0, switches, mode));
        if (limit) {
            tally.loadFactor = Math.max(tally.loadFactor, Math.min(load, landings.after(peak)));
        }
        if (switches) {
            // Only the extended system's point is an equilibrium; after bisection the last stable one is near enough.
            Iterate at = exact
                    ? system.evaluate(
                            point.at().committed().displaced(found.orElseThrow().displacement()),
                            load,
                            Tangent.CONSISTENT)
                    : point.at();
            double scale = Math.copySign(unit / PathMeasures.length(mode), Vectors.dot(mode, point.direction()));
            branches++;
            failures = 0;
            lastEnding = Event.Ending.NONE;
            point = new PathPoint(at, at, Vectors.scaled(scale, mode), 0, 0, point.arrival(), 0);
        }
        return switches;
    }

    private void keep(PathPoint reached) {
        point = reached;
        failures = 0;
        increments++;
        tally.increments++;
        sincePeak = reached.at().load > peak ? 0 : sincePeak + 1;
        peak = Math.max(peak, reached.at().load);
        tally.loadFactor = Math.max(tally.loadFactor, peak);
        typicalForce = Math.max(typicalForce, reached.at().forces.average());
        done = landings.reached(reached.at(), increments);
        results.equilibrium(system.solution(reached.at(), increments, done));
    }
}
