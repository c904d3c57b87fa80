package org.femadvisor.advisor.steering;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.fact.Attempt;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;

/** Stands between a procedure and any controller: journals each exchange, shows progress, and stops when asked to. */
public final class Recorder implements Controller {
    private final Controller controller;
    private final Journal journal;
    private final ProgressMonitor monitor;
    private final IncrementLog course = new IncrementLog();
    private String attempt = "";
    private int step;

    public Recorder(Controller controller, Journal journal, ProgressMonitor monitor) {
        this.controller = controller;
        this.journal = journal;
        this.monitor = monitor;
    }

    public IncrementLog course() {
        return course;
    }

    private List<Reason> reasons() {
        return controller instanceof RuleController rules && !monitor.isCancelled() ? rules.reasons() : List.of();
    }

    private <T extends Enum<T>> T note(Record event, T decision) {
        journal.decision(event, json -> json.put("action", Words.id(decision)), reasons());
        return decision;
    }

    @Override
    public Solver solver(Event.Sized event) {
        Solver solver = controller.solver(event);
        journal.write(
                "solver",
                json -> json.put("solver", Words.id(solver))
                        .object("event", item -> Journal.components(item, event))
                        .objects("reasons", reasons(), Journal::reason));
        return solver;
    }

    @Override
    public void begin(Event.Started event) {
        step = event.step();
        controller.begin(event);
        course.hear(event);
        journal.write("step", json -> Journal.components(json, event));
    }

    @Override
    public Next plan(Event.Standing event) {
        Next next = monitor.isCancelled() ? new Halt(ProgressMonitor.INTERRUPTED) : controller.plan(event);
        course.hear(event, next);
        journal.decision(
                event,
                json -> {
                    if (next instanceof Attempt planned) {
                        Journal.components(json.put("action", "attempt"), planned.plan());
                    } else {
                        json.put("action", "halt").put("reason", ((Halt) next).reason());
                    }
                },
                reasons());
        attempt = "step " + step + ", increment " + event.increment() + " from " + Words.percent(event.load())
                + " of the load" + (event.failures() > 0 ? ", attempt " + (event.failures() + 1) : "");
        return next;
    }

    @Override
    public Move iterate(Event.Iterated event) {
        course.hear(event);
        monitor.show(attempt + ", iteration " + event.number() + ", residual " + Words.digits(event.residual(), 2));
        return note(event, monitor.isCancelled() ? Move.TOO_SLOW : controller.iterate(event));
    }

    @Override
    public Review review(Event.Converged event) {
        Review review = note(event, controller.review(event));
        course.hear(event, review);
        return review;
    }

    @Override
    public Path choose(Event.Critical event) {
        return note(event, controller.choose(event));
    }
}
