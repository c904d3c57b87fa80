package org.femadvisor.fem.solver;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;

/** Where a nonlinear step must land, and where it ends. */
final class Landings {
    private static final double NEAR = 1e-9;

    private final Step step;
    private final NavigableSet<Double> loads = new TreeSet<>();
    private final NavigableSet<Double> corners = new TreeSet<>();

    /** With further loads to land on. */
    Landings(Step step, DoubleStream further) {
        this.step = step;
        Timing timing = step.timing();
        Procedure.PathEnd end = step.procedure().pathEnd();
        double last = end == null ? 1 : end.loadFactor();
        // A fixed time step is part of the model.
        step.setLoads().stream()
                .filter(load -> !(timing.fixed() && step.procedure().timed()))
                .map(set -> set.load().magnitude())
                .distinct()
                .flatMapToDouble(magnitude -> magnitude.corners(timing))
                .map(time -> time / timing.period())
                .filter(load -> load > NEAR && load < last - NEAR)
                .forEach(corners::add);
        further.filter(load -> load < last - NEAR).forEach(corners::add);
        loads.addAll(corners);
        step.printouts().stream()
                .flatMapToDouble(printout -> Arrays.stream(printout.times()))
                .map(time -> time / timing.period())
                .filter(load -> load > NEAR && load < last - NEAR)
                .forEach(loads::add);
        loads.add(last);
    }

    /** The next load to land on above the greatest so far. */
    double after(double peak) {
        return Objects.requireNonNullElse(loads.higher(peak + NEAR), loads.last());
    }

    /** Whether the loads may change their course here, so that the path goes on in another direction than it came from. */
    boolean turnsAt(double load) {
        return !corners.subSet(load - NEAR, load + NEAR).isEmpty();
    }

    boolean reached(Iterate at, int increments) {
        Procedure.PathEnd end = step.procedure().pathEnd();
        return at.load() >= loads.last() - NEAR
                || (end != null
                        && (end.freedom() >= 0
                                ? at.displacement()[end.freedom()] / end.displacement() >= 1
                                : Double.isInfinite(end.loadFactor())
                                        && increments >= step.timing().mostIncrements()));
    }
}
