package org.femadvisor.advisor.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.femadvisor.fem.analysis.Controller;

/**
 * The attempts of a run or job, and the equilibria that it passed.
 *
 * @param solves the choices of a linear solver, each as the one increment of its step
 */
public record History(List<RecordedAttempt> attempts, List<Point> path, List<RecordedAttempt> solves) {
    public static final History NONE = new History(List.of(), List.of(), List.of());

    /**
     * One attempt at an increment, or the decision to halt.
     *
     * @param load at its start
     * @param decisions none in another solver's log
     */
    public record RecordedAttempt(
            int step,
            int increment,
            double load,
            boolean kept,
            int iterations,
            List<Double> residuals,
            List<Decision> decisions) {
        private static RecordedAttempt of(int step, Decision.AtEquilibrium start, List<Decision> decisions) {
            List<Double> residuals = decisions.stream()
                    .filter(Decision.AfterIteration.class::isInstance)
                    .map(decision -> ((Decision.AfterIteration) decision).residual())
                    .toList();
            return new RecordedAttempt(
                    step,
                    start.increment(),
                    start.load(),
                    keeps(decisions.get(decisions.size() - 1)),
                    residuals.size(),
                    residuals,
                    decisions);
        }

        private static RecordedAttempt of(Decision.BeforeLinearSolve choice) {
            return new RecordedAttempt(
                    choice.step(),
                    /* increment= */ 1,
                    /* load= */ 0,
                    /* kept= */ true,
                    /* iterations= */ 0,
                    List.of(),
                    List.of(choice));
        }

        private static boolean keeps(Decision last) {
            if (last instanceof Decision.AfterConvergence converged) {
                return !converged.review().equals(Optional.of(Controller.Review.REJECT));
            }
            return last instanceof Decision.AtCriticalPoint;
        }

        /** The grounds of all its choices. */
        public List<Reason> reasons() {
            return decisions.stream()
                    .flatMap(decision -> decision.transcript().reasons().stream())
                    .toList();
        }
    }

    /**
     * A point of the path.
     *
     * @param displacement the largest; NaN at a critical point
     * @param kind empty, limit or bifurcation
     */
    public record Point(int step, double load, double displacement, String kind) {}

    /** An attempt whose decisions are still being read. */
    private record OpenAttempt(int step, Decision.AtEquilibrium start, List<Decision> decisions) {}

    public static History of(Journal journal) {
        List<OpenAttempt> attempts = new ArrayList<>();
        List<Point> path = new ArrayList<>();
        List<RecordedAttempt> solves = new ArrayList<>();
        int step = 0;
        for (JournalEntry entry : journal.entries()) {
            if (entry instanceof JournalEntry.StepStart start) {
                step = start.step();
            } else if (entry instanceof JournalEntry.Equilibrium state) {
                step = state.step();
                path.add(new Point(step, state.load(), state.displacement(), ""));
            } else if (entry instanceof Decision.BeforeLinearSolve choice) {
                solves.add(RecordedAttempt.of(choice));
            } else if (entry instanceof Decision.AtEquilibrium start) {
                attempts.add(new OpenAttempt(step, start, new ArrayList<>(List.of(start))));
            } else if (entry instanceof Decision decision && !attempts.isEmpty()) {
                attempts.get(attempts.size() - 1).decisions().add(decision);
            }
            if (entry instanceof Decision.AtCriticalPoint point) {
                path.add(new Point(step, point.load(), Double.NaN, point.limit() ? "limit" : "bifurcation"));
            }
        }
        return new History(
                attempts.stream()
                        .map(open -> RecordedAttempt.of(open.step(), open.start(), open.decisions()))
                        .toList(),
                path,
                solves);
    }

    /** The attempts that were begun and then given up or rejected. */
    public List<RecordedAttempt> wasted() {
        return attempts.stream()
                .filter(attempt -> !attempt.kept() && attempt.iterations() > 0)
                .toList();
    }

    public static int iterations(List<RecordedAttempt> some) {
        return some.stream().mapToInt(RecordedAttempt::iterations).sum();
    }
}
