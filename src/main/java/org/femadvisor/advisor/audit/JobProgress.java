package org.femadvisor.advisor.audit;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.advisor.fact.Attempt;
import org.femadvisor.advisor.inspection.AttemptFacts;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.log.JobText;
import org.femadvisor.format.log.StatusTable;

/** How far another solver's job has got, by its status table, its messages and the steps of its deck. */
final class JobProgress {
    /** A job whose logs have changed within this time may still be running. */
    static final long FRESH_MILLISECONDS = 120_000;

    /** A status table prints its times with a few digits only. */
    private static final double WHOLE_STEP = 0.99;

    /** The states that docs/audit.md describes. */
    enum State {
        COMPLETED,
        FAILED,
        RUNNING,
        CUT_OFF,
        UNCONFIRMED
    }

    private final JobLogs logs;
    private final List<StatusTable.Row> rows;
    private final List<Step> steps;
    private final State state;
    private final List<Attempt> attempts;

    /** {@code steps} is empty if there is no deck. */
    JobProgress(JobLogs logs, List<Step> steps) {
        this.logs = logs;
        this.steps = steps;
        rows = logs.rows();
        state = findState();
        attempts = findAttempts();
    }

    State state() {
        return state;
    }

    /** One for each row of the status table. */
    List<Attempt> attempts() {
        return attempts;
    }

    int lastStep() {
        return rows.isEmpty() ? 1 : lastRow().step();
    }

    /** The share of the last step that was carried. */
    double reached() {
        if (state == State.COMPLETED) {
            return 1;
        }
        if (attempts.isEmpty()) {
            return 0;
        }
        Attempt last = attempts.get(attempts.size() - 1);
        return last.from() + (last.converged() ? last.size() : 0);
    }

    /** The deck's step of this number, if it has one. */
    Optional<Step> step(int number) {
        return number >= 1 && number <= steps.size() ? Optional.of(steps.get(number - 1)) : Optional.empty();
    }

    private StatusTable.Row lastRow() {
        return rows.get(rows.size() - 1);
    }

    /** The solver's own word counts only if its table bears it out. */
    private State findState() {
        JobText text = logs.text();
        boolean shortOfEnd = stopsShort();
        if (text.failed() || (text.finished() && shortOfEnd)) {
            return State.FAILED;
        }
        if (text.finished()) {
            return State.COMPLETED;
        }
        // CalculiX says that it has finished only on its console.
        boolean wouldSaySo =
                logs.dialect() == Dialect.ABAQUS || Files.exists(logs.files().file("log"));
        if (!wouldSaySo && !shortOfEnd) {
            return lastStepWithKnownEnd().isPresent() && lastStep() == steps.size()
                    ? State.COMPLETED
                    : State.UNCONFIRMED;
        }
        boolean fresh = System.currentTimeMillis() - logs.files().changed() < FRESH_MILLISECONDS;
        return fresh && !logs.ended() ? State.RUNNING : State.CUT_OFF;
    }

    /** The step of the table's last row, if the deck tells at which time it ends. */
    private Optional<Step> lastStepWithKnownEnd() {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        return step(lastStep())
                .filter(step -> !step.procedure().modal() && step.procedure().pathEnd() == null);
    }

    private boolean stopsShort() {
        if (rows.isEmpty()) {
            return false;
        }
        return !lastRow().converged()
                || lastStepWithKnownEnd()
                        .filter(step -> step.procedure().mechanical()
                                && !step.procedure().steadyHeat())
                        .filter(step ->
                                lastRow().time() < WHOLE_STEP * step.timing().period())
                        .isPresent();
    }

    private List<Attempt> findAttempts() {
        Map<Integer, Double> periods = new HashMap<>();
        List<Attempt> found = new ArrayList<>();
        for (StatusTable.Row row : rows) {
            double period = periods.computeIfAbsent(row.step(), this::period);
            double start = Math.max(0, row.time() - (row.converged() ? row.size() : 0));
            found.add(new Attempt(
                    row.step(),
                    row.increment(),
                    start / period,
                    row.size() / period,
                    row.converged(),
                    row.iterations(),
                    rate(row)));
        }
        return found;
    }

    /** Residuals tell the rate only if no contact has opened or closed. */
    private static double rate(StatusTable.Row row) {
        if (row.switching() > 0) {
            return Double.NaN;
        }
        return AttemptFacts.rate(
                row.residuals().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Without a deck, a step that was passed lasted as long as it ran, and another is taken to last at least 1. */
    private double period(int number) {
        Optional<Step> step = step(number);
        if (step.isPresent()) {
            return step.get().timing().period();
        }
        double longest = rows.stream()
                .filter(row -> row.step() == number)
                .mapToDouble(StatusTable.Row::time)
                .max()
                .orElse(1);
        boolean passed = state == State.COMPLETED || state == State.UNCONFIRMED || number < lastStep();
        return passed && longest > 0 ? longest : Math.max(1, longest);
    }
}
