package org.femadvisor.fem.solver;

import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.model.Model;

/** What the increment loop remembers of a step's attempts, for the controller. */
final class Progress {
    private Plan.Control lastControl = Plan.Control.LOAD;
    private Plan.Method lastMethod = Plan.Method.NEWTON;
    private Event.Ending lastEnding = Event.Ending.NONE;
    private double lastSize;
    private double lastArc;
    private int lastIterations;
    private int earlierIterations;
    private int increments;
    private int failures;
    private int branches;
    private int sincePeak;
    private double peak;

    int increments() {
        return increments;
    }

    int branches() {
        return branches;
    }

    double peak() {
        return peak;
    }

    void attempted(Plan plan, Integrator.Attempt attempt) {
        earlierIterations = lastEnding == Event.Ending.KEPT ? lastIterations : 0;
        lastControl = attempt.control();
        lastMethod = plan.method();
        lastEnding = attempt.ending();
        lastSize = attempt.size();
        lastArc = attempt.arc();
        lastIterations = attempt.iterations();
        failures += attempt.found() == null ? 1 : 0;
    }

    void rejected(double arc) {
        lastEnding = Event.Ending.REJECTED;
        lastArc = Math.min(lastArc, arc);
        failures++;
    }

    /** A new branch begins like a new step. */
    void branched() {
        lastEnding = Event.Ending.NONE;
        branches++;
        failures = 0;
    }

    /** A landing is no reason for small increments afterwards, so the planned size counts. */
    void kept(Plan plan, Integrator.Kept kept) {
        lastSize = plan.size();
        lastArc = kept.arc();
        increments++;
        failures = 0;
        sincePeak = kept.load() > peak ? 0 : sincePeak + 1;
        peak = Math.max(peak, kept.load());
    }

    Event.Standing standing(Model model, PathState state) {
        return new Event.Standing(
                increments + 1,
                state.load(),
                peak,
                failures,
                lastControl,
                lastMethod,
                lastSize,
                lastArc,
                lastIterations,
                earlierIterations,
                lastEnding,
                state.compliance(),
                state.heading() == PathState.Heading.FALLING,
                state.negativePivots(),
                state.reach(),
                state.rates().turn(),
                state.rates().stretch(),
                Vectors.largest(state.plasticStrains()),
                state.plasticRate(),
                PathMeasures.hardeningLeft(model, state.plasticStrains()),
                state.heading() == PathState.Heading.BRANCHING,
                sincePeak,
                state.gauges());
    }
}
