package org.femadvisor.fem.solver;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Gauges;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Configuration;

/** Takes a scheme forward through the time of a step: dynamics, heat, and statics with contact. */
public final class TimeMarching implements Integrator {
    private final Elements elements;
    private final Step step;
    private final TimeScheme scheme;
    private final Landings landings;
    private Configuration present;
    private Gauges gauges = Gauges.NONE;
    private double[] plasticStrains = {};
    private EdgeMotion rates = EdgeMotion.NONE;
    private double time;
    private double compliance = 1;

    /** The length of the motion so far, as it would be without yielding. */
    private double travelled;

    private double plasticRate;

    public TimeMarching(Elements elements, Step step, Configuration start, TimeScheme scheme) {
        this.elements = elements;
        this.step = step;
        this.scheme = scheme;
        present = start;
        landings = new Landings(step, DoubleStream.empty());
    }

    @Override
    public Optional<Stop> begin() {
        GaugeReadings readings = new GaugeReadings();
        Optional<Stop> obstacle = scheme.begin(readings);
        gauges = readings.gauges();
        return obstacle;
    }

    @Override
    public double factorCost() {
        return scheme.factorCost();
    }

    @Override
    public boolean marching() {
        return true;
    }

    @Override
    public PathState state() {
        return new PathState(
                time,
                compliance,
                PathState.Heading.RISING,
                0,
                Double.POSITIVE_INFINITY,
                rates,
                plasticStrains,
                plasticRate,
                gauges);
    }

    @Override
    public Attempt attempt(Plan plan, double peak) {
        double span = scheme.span(plan.size());
        double ceiling = landings.after(time);
        double to = time + span * 1.001 >= ceiling ? ceiling : time + span;
        GaugeReadings readings = new GaugeReadings();
        TimeScheme.Result result = scheme.attempt(plan, time, to, readings);
        gauges = readings.gauges();
        Increment found = result.ending() == Event.Ending.KEPT ? new TimeIncrement(plan, result, to) : null;
        return new Attempt(
                result.ending(),
                result.iterations(),
                Plan.Control.LOAD,
                Math.min(plan.size(), to - time),
                arcUntil(to),
                found);
    }

    private double arcUntil(double to) {
        return (to - time) * compliance;
    }

    /** The way from the present time to a later one. */
    private final class TimeIncrement implements Increment {
        private final Plan plan;
        private final TimeScheme.Result result;
        private final double to;
        private final double plasticFlow;

        TimeIncrement(Plan plan, TimeScheme.Result result, double to) {
            this.plan = plan;
            this.result = result;
            this.to = to;
            plasticFlow = Vectors.largest(
                    plasticStrains.length == 0
                            ? result.plasticStrains()
                            : Vectors.plus(result.plasticStrains(), -1, plasticStrains));
        }

        @Override
        public double arc() {
            return arcUntil(to);
        }

        @Override
        public Event.Converged report(boolean searched) {
            int pivots = result.negativePivots();
            boolean turned = false;
            double overshoot = 1;
            boolean branched = false;
            // An explicit increment is many time steps, so its plastic flow says nothing about their accuracy.
            double flow = step.procedure().explicit() ? 0 : plasticFlow;
            return new Event.Converged(
                    Plan.Control.LOAD,
                    plan.method(),
                    time,
                    to,
                    arc(),
                    result.iterations(),
                    pivots,
                    pivots,
                    turned,
                    overshoot,
                    Vectors.largest(result.plasticStrains()),
                    flow,
                    branched,
                    searched,
                    gauges);
        }

        @Override
        public Kept keep(int number) {
            double length = PathMeasures.length(elements.space(), result.change());
            // Contact stiffens, so only yielding lets the compliance tell that the load may stop rising.
            boolean softens = !step.procedure().timed() && plasticFlow > 0 && travelled > 0;
            compliance = softens ? Math.max(1, length / (to - time) * time / travelled) : 1;
            travelled += length / compliance;
            plasticRate = plasticFlow / arc();
            rates = step.finite() && number > 1
                    ? EdgeMotion.of(elements, present, result.change()).times(1 / arc())
                    : EdgeMotion.NONE;
            plasticStrains = result.plasticStrains();
            time = to;
            Solution solution = scheme.keep(number, time >= 1);
            present = solution.configuration();
            return new Kept(solution, time, scheme.span(plan.size()) * compliance);
        }
    }
}
