package org.femadvisor.fem.solver;

import java.util.Optional;
import java.util.function.Consumer;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Space;

/** The increments of a static, dynamic or thermal step. It reports each event to the controller and obeys. */
public final class IncrementLoop {
    private static final int MOST_ATTEMPTS = 1_000_000;

    private final Space space;
    private final Step step;
    private final Integrator integrator;
    private final Controller controller;
    private final Consumer<Solution> results;
    private final Statistics statistics;
    private final Progress progress = new Progress();
    private boolean finished;

    public IncrementLoop(
            Space space,
            Step step,
            Integrator integrator,
            Controller controller,
            Consumer<Solution> results,
            Statistics statistics) {
        this.space = space;
        this.step = step;
        this.integrator = integrator;
        this.controller = controller;
        this.results = results;
        this.statistics = statistics;
    }

    /** Empty if the step has reached its end. */
    public Optional<Stop> run() {
        Optional<Stop> obstacle = integrator.begin();
        controller.begin(StepStart.event(space, step, integrator));
        if (obstacle.isPresent()) {
            return obstacle;
        }
        for (int attempts = 0; !finished; attempts++) {
            if (attempts == MOST_ATTEMPTS) {
                return halt("the step has taken " + MOST_ATTEMPTS + " attempts");
            }
            Controller.Next next = controller.plan(progress.standing(space.model(), integrator.state()));
            if (next instanceof Controller.Halt halt) {
                return halt(halt.reason());
            }
            attempt(((Controller.Attempt) next).plan());
        }
        return Optional.empty();
    }

    private Optional<Stop> halt(String reason) {
        Optional<Stop> cause = progress.increments() == 0 ? integrator.singularStart() : Optional.empty();
        return cause.or(() -> Optional.of(new Stop(step, reason)));
    }

    private void attempt(Plan plan) {
        Integrator.Attempt attempt = integrator.attempt(plan, progress.peak());
        progress.attempted(plan, attempt);
        Integrator.Increment found = attempt.found();
        if (found == null) {
            return;
        }
        Optional<CriticalCrossing> crossing = found.crossing();
        Controller.Review review = controller.review(found.report(false));
        if (review == Controller.Review.LOCATE
                && crossing.isPresent()
                && !crossing.get().searchDirectly()) {
            review = controller.review(found.report(true));
        }
        if (review == Controller.Review.REJECT) {
            progress.rejected(found.arc());
        } else if (review != Controller.Review.KEEP && crossing.isPresent() && branchesAt(crossing.get())) {
            progress.branched();
        } else {
            keep(plan, found);
        }
    }

    /** Records a critical point, and stands on it if the controller wants to leave the path there. */
    private boolean branchesAt(CriticalCrossing crossing) {
        CriticalCrossing.Point point = crossing.point().orElse(null);
        if (point == null) {
            return false;
        }
        Controller.Path path = controller.choose(
                new Event.Critical(point.limit(), point.load(), point.yielding(), progress.branches()));
        boolean switches = path == Controller.Path.SWITCH && !point.limit();
        statistics.note(new CriticalPoint(
                step.number(), point.limit(), point.load(), point.losesStability(), switches, point.mode()));
        if (point.limit()) {
            statistics.carried(Math.min(point.load(), crossing.ceiling()));
        }
        if (switches) {
            crossing.branch(point);
        }
        return switches;
    }

    private void keep(Plan plan, Integrator.Increment found) {
        Integrator.Kept kept = found.keep(progress.increments() + 1);
        progress.kept(plan, kept);
        statistics.countIncrement();
        statistics.carried(progress.peak());
        finished = kept.solution().endsStep();
        results.accept(kept.solution());
    }
}
