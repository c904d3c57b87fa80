package org.femadvisor.fem.solver;

import java.util.Optional;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Configuration;

/** Conducts heat, and leaves the body where it is. */
public final class HeatScheme extends TimeScheme {
    private final Elements elements;
    private final Step step;
    private final HeatEquations heat;
    private final Controller controller;
    private final Statistics statistics;
    private Configuration found;
    private double time;

    public HeatScheme(Elements elements, Step step, Configuration start, Controller controller, Statistics statistics) {
        this.elements = elements;
        this.step = step;
        this.controller = controller;
        this.statistics = statistics;
        heat = new HeatEquations(elements, step, start, statistics);
        found = start;
        statistics.setUnknowns(heat.unknowns());
    }

    @Override
    Optional<Stop> begin(GaugeReadings gauges) {
        return heat.obstacle();
    }

    @Override
    Result attempt(Plan plan, double from, double to, GaugeReadings gauges) {
        heat.aim(to);
        time = to;
        found = found.heated(heat.at(found, to));
        statistics.countIterations(1);
        if (!Double.isFinite(Vectors.largest(found.temperature()))) {
            return Result.failed(Event.Ending.DIVERGED, 1);
        }
        heat.read(found.temperature(), gauges);
        if (controller.iterate(ConvergenceTest.settled(plan.method())) != Controller.Move.ACCEPT) {
            return Result.failed(Event.Ending.TOO_SLOW, 1);
        }
        return new Result(Event.Ending.KEPT, 1, new double[found.displacement().length], new double[0], 0);
    }

    @Override
    Solution keep(int increment, boolean last) {
        double[] none = new double[found.displacement().length];
        return new Solution(
                        elements,
                        step,
                        increment,
                        time * step.timing().period(),
                        last,
                        found,
                        none,
                        none,
                        Solution.Extras.NONE)
                .withHeatFlow(heat.commit(found));
    }
}
