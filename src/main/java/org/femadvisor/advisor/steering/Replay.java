package org.femadvisor.advisor.steering;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.femadvisor.advisor.fact.Attempt;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.material.Tangent;

/** Gives a journal's decisions again, in their order, with no rule consulted. */
public final class Replay implements Controller {
    private final Deque<History.Decision> left = new ArrayDeque<>();

    private final Deque<Solver> solvers = new ArrayDeque<>();

    @Override
    public Solver solver(Event.Sized event) {
        return Objects.requireNonNullElse(solvers.poll(), Solver.DIRECT);
    }

    public Replay(JournalFile journal) {
        History history = journal.history();
        journal.all("solver")
                .forEach(line -> solvers.add(
                        Words.constant(Solver.class, line.get("solver").text())));
        history.attempts().forEach(trial -> left.addAll(trial.decisions()));
    }

    /** Once the run has asked for another kind of decision than was recorded, none of the rest applies. */
    private Optional<History.Decision> next(String on) {
        if (left.isEmpty() || !left.getFirst().on().equals(on)) {
            left.clear();
            return Optional.empty();
        }
        return Optional.of(left.removeFirst());
    }

    private <T extends Enum<T>> T action(String on, Class<T> kind, T otherwise) {
        return next(on).map(decision -> Words.constant(kind, decision.value("action")))
                .orElse(otherwise);
    }

    @Override
    public void begin(Event.Started event) {}

    @Override
    public Next plan(Event.Standing event) {
        return next("standing")
                .<Next>map(made -> made.value("action").equals("halt")
                        ? new Halt(made.value("reason"))
                        : new Attempt(new Plan(
                                Words.constant(Plan.Control.class, made.value("control")),
                                Double.parseDouble(made.value("size")),
                                Words.constant(Plan.Method.class, made.value("method")),
                                Words.constant(Tangent.class, made.value("tangent")),
                                made.value("lineSearch").equals("true"),
                                made.value("mixed").equals("true"),
                                made.value("extrapolate").equals("true"),
                                Double.parseDouble(made.value("penalty")),
                                made.value("seat").equals("true"),
                                made.value("coupled").equals("true"))))
                .orElse(new Halt("the journal has no decision for this point"));
    }

    @Override
    public Move iterate(Event.Iterated event) {
        return action("iterated", Move.class, Move.TOO_SLOW);
    }

    @Override
    public Review review(Event.Converged event) {
        return action("converged", Review.class, Review.REJECT);
    }

    @Override
    public Path choose(Event.Critical event) {
        return action("critical", Path.class, Path.FOLLOW);
    }
}
