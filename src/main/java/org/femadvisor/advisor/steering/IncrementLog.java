package org.femadvisor.advisor.steering;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Attempt;
import org.femadvisor.advisor.fact.ContactCourse;
import org.femadvisor.advisor.fact.CriticalLoad;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.FinalState;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.Solved;
import org.femadvisor.advisor.fact.TimeCourse;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inspection.AttemptFacts;
import org.femadvisor.advisor.inspection.ModeShapes;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Gauges;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.solver.CriticalPoint;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.fem.solver.Stop;

/** Follows a run's events, and sums them up as facts. */
public final class IncrementLog {

    private final List<Attempt> attempts = new ArrayList<>();
    private final Map<Integer, Event.Standing> standings = new TreeMap<>();
    private final Map<Integer, Plan> plans = new HashMap<>();
    private final Map<Integer, Event.Converged> unstable = new HashMap<>();
    private final DoubleArrayList residuals = new DoubleArrayList();
    private final Map<Integer, List<Gauges>> gauges = new TreeMap<>();

    /** For each attempt, the iterations in which contacts switched. */
    private final IntArrayList switching = new IntArrayList();

    private int step;

    void note(Event.Started event) {
        step = event.step();
        if (event.marching()) {
            gauges.put(step, new ArrayList<>());
        }
    }

    void note(Event.Standing event, Controller.Next next) {
        standings.put(step, event);
        residuals.clear();
        if (next instanceof Controller.Attempt planned) {
            Plan plan = planned.plan();
            plans.put(step, plan);
            switching.add(0);
            attempts.add(new Attempt(
                    step,
                    event.increment(),
                    event.load(),
                    plan.control() == Plan.Control.LOAD ? Math.min(plan.size(), 1 - event.load()) : Double.NaN,
                    false,
                    0,
                    Double.NaN));
        }
    }

    private void amend(UnaryOperator<Attempt> change) {
        attempts.set(attempts.size() - 1, change.apply(attempts.get(attempts.size() - 1)));
    }

    void note(Event.Iterated event) {
        // Residuals tell the rate only once the contacts have settled.
        if (event.switches() > 0) {
            residuals.clear();
            switching.buffer[switching.size() - 1]++;
        }
        residuals.add(event.residual());
        amend(old -> new Attempt(
                step,
                old.increment(),
                old.from(),
                old.size(),
                false,
                event.number(),
                AttemptFacts.rate(residuals.toArray())));
    }

    void note(Event.Converged event, Controller.Review review) {
        boolean kept = review != Controller.Review.REJECT;
        amend(old -> new Attempt(
                step, old.increment(), old.from(), event.load() - event.start(), kept, old.iterations(), old.rate()));
        if (kept && gauges.containsKey(step)) {
            gauges.get(step).add(event.gauges());
        }
        if (kept && event.negativePivots() > 0 && !event.branched()) {
            unstable.putIfAbsent(step, event);
        }
        if (kept && (event.negativePivots() == 0 || event.branched())) {
            unstable.remove(step);
        }
    }

    public List<Fact> facts(Model model, Outcome outcome, Limits limits) {
        List<Fact> facts = new ArrayList<>();
        Stop stop = outcome.stop();
        standings.forEach((number, last) -> {
            Place place = model.steps().get(number - 1).procedure().place();
            boolean completed = stop == null || stop.step().number() != number;
            facts.add(AttemptFacts.summary(
                    place, "core", number, attempts, completed, completed ? 1 : outcome.loadFactor(), limits));
            if (gauges.containsKey(number)) {
                facts.addAll(timeAndContactFacts(place, number, last, gauges.get(number)));
            }
            Plan plan = plans.getOrDefault(number, Plan.newton(0));
            Event.Converged lost = unstable.get(number);
            facts.add(new FinalState(
                    place,
                    number,
                    (last.falling() ? -1 : 1) / last.compliance(),
                    last.plasticStrain(),
                    last.hardeningLeft(),
                    lost == null ? Double.NaN : lost.start(),
                    lost == null ? Double.NaN : lost.load(),
                    Words.id(plan.tangent()),
                    Words.id(plan.method())));
        });
        Map<Integer, Integer> counts = new HashMap<>();
        for (CriticalPoint point : outcome.criticalPoints()) {
            facts.add(new CriticalLoad(
                    model.steps().get(point.step() - 1).procedure().place(),
                    point.step(),
                    point.limit() ? "limit" : "bifurcation",
                    counts.merge(point.step(), 1, Integer::sum),
                    point.loadFactor(),
                    point.losesStability(),
                    point.switched(),
                    ModeShapes.describe(model, point.mode())));
        }
        double digits = -Math.log10(Math.max(outcome.smallestPivotShare(), 1e-16));
        facts.add(new Solved(
                stop != null ? stop.place() : model.steps().get(0).place(),
                stop == null,
                outcome.loadFactor(),
                stop == null ? "" : stop.reason(),
                digits));
        return facts;
    }

    private List<Fact> timeAndContactFacts(Place place, int number, Event.Standing standing, List<Gauges> kept) {
        Gauges last = kept.isEmpty() ? standing.gauges() : kept.get(kept.size() - 1);
        ToDoubleFunction<ToDoubleFunction<Gauges>> most =
                figure -> kept.stream().mapToDouble(figure).max().orElse(0);
        int[] own = IntStream.range(0, attempts.size())
                .filter(k -> attempts.get(k).step() == number)
                .toArray();
        return List.of(
                new TimeCourse(
                        place,
                        number,
                        Arrays.stream(own)
                                .mapToObj(attempts::get)
                                .filter(Attempt::converged)
                                .mapToDouble(Attempt::size)
                                .average()
                                .orElse(0),
                        most.applyAsDouble(Gauges::timeError),
                        most.applyAsDouble(Gauges::imbalance),
                        most.applyAsDouble(Gauges::penetration),
                        last.imbalance(),
                        last.period(),
                        last.kineticShare(),
                        last.stableStep(),
                        last.contactShare(),
                        last.touching(),
                        standing.gauges().adrift()),
                new ContactCourse(
                        place,
                        "core",
                        number,
                        Arrays.stream(own).map(switching::get).sum(),
                        Arrays.stream(own)
                                .filter(k -> !attempts.get(k).converged())
                                .map(switching::get)
                                .max()
                                .orElse(0)));
    }
}
