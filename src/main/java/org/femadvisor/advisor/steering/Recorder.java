package org.femadvisor.advisor.steering;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.journal.JournalWriter;
import org.femadvisor.advisor.journal.Reason;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;

/** Stands between a procedure and any controller: journals each exchange, shows progress, and stops when asked to. */
public final class Recorder implements Controller {
    private final Controller controller;
    private final JournalWriter journal;
    private final ProgressMonitor monitor;
    private final IncrementLog increments = new IncrementLog();
    private String attempt = "";
    private int step;

    public Recorder(Controller controller, JournalWriter journal, ProgressMonitor monitor) {
        this.controller = controller;
        this.journal = journal;
        this.monitor = monitor;
    }

    public IncrementLog increments() {
        return increments;
    }

    private List<Reason> reasons() {
        return controller instanceof RuleController rules && !monitor.isCancelled() ? rules.reasons() : List.of();
    }

    private <E extends Record & Event, T extends Enum<T>> T journalled(E event, T decision) {
        journal.action(event, decision, reasons());
        return decision;
    }

    @Override
    public SolverPlan solver(Event.Sized event) {
        SolverPlan plan = controller.solver(event);
        journal.solver(event, plan, reasons());
        return plan;
    }

    @Override
    public void begin(Event.Started event) {
        step = event.step();
        controller.begin(event);
        increments.note(event);
        journal.step(event);
    }

    @Override
    public Next plan(Event.Standing event) {
        Next next = monitor.isCancelled() ? new Halt(ProgressMonitor.INTERRUPTED) : controller.plan(event);
        increments.note(event, next);
        journal.plan(event, next, reasons());
        attempt = "step " + step + ", increment " + event.increment() + " from " + Words.percent(event.load())
                + " of the load" + (event.failures() > 0 ? ", attempt " + (event.failures() + 1) : "");
        return next;
    }

    @Override
    public Move iterate(Event.Iterated event) {
        increments.note(event);
        monitor.show(attempt + ", iteration " + event.number() + ", residual " + Words.digits(event.residual(), 2));
        return journalled(event, monitor.isCancelled() ? Move.TOO_SLOW : controller.iterate(event));
    }

    @Override
    public Review review(Event.Converged event) {
        Review review = journalled(event, controller.review(event));
        increments.note(event, review);
        return review;
    }

    @Override
    public Path choose(Event.Critical event) {
        return journalled(event, controller.choose(event));
    }
}
