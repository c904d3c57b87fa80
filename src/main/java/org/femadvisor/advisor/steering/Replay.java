package org.femadvisor.advisor.steering;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.advisor.journal.Decision;
import org.femadvisor.advisor.journal.Journal;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;

/** Gives a journal's decisions again, in their order, with no rule consulted. */
public final class Replay implements Controller {
    private final Deque<Decision> left = new ArrayDeque<>();

    /** By step. A step that has none is solved directly. */
    private final Map<Integer, Deque<SolverPlan>> solvers = new HashMap<>();

    public Replay(Journal journal) {
        for (Decision decision : journal.entries(Decision.class)) {
            if (decision instanceof Decision.BeforeLinearSolve choice) {
                solvers.computeIfAbsent(choice.step(), step -> new ArrayDeque<>())
                        .add(choice.plan().orElse(SolverPlan.DIRECT));
            } else {
                left.add(decision);
            }
        }
    }

    /** Once the run has asked for another kind of decision than was recorded, none of the rest applies. */
    private <T extends Decision> Optional<T> next(Class<T> kind) {
        if (!kind.isInstance(left.peekFirst())) {
            left.clear();
            return Optional.empty();
        }
        return Optional.of(kind.cast(left.removeFirst()));
    }

    @Override
    public SolverPlan solver(Event.Sized event) {
        Deque<SolverPlan> plans = solvers.get(event.step());
        return plans == null || plans.isEmpty() ? SolverPlan.DIRECT : plans.removeFirst();
    }

    @Override
    public void begin(Event.Started event) {}

    @Override
    public Next plan(Event.Standing event) {
        return next(Decision.AtEquilibrium.class)
                .flatMap(Decision.AtEquilibrium::next)
                .orElse(new Halt("the journal has no decision for this point"));
    }

    @Override
    public Move iterate(Event.Iterated event) {
        return next(Decision.AfterIteration.class)
                .flatMap(Decision.AfterIteration::move)
                .orElse(Move.TOO_SLOW);
    }

    @Override
    public Review review(Event.Converged event) {
        return next(Decision.AfterConvergence.class)
                .flatMap(Decision.AfterConvergence::review)
                .orElse(Review.REJECT);
    }

    @Override
    public Path choose(Event.Critical event) {
        return next(Decision.AtCriticalPoint.class)
                .flatMap(Decision.AtCriticalPoint::path)
                .orElse(Path.FOLLOW);
    }
}
