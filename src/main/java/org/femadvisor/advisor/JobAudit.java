package org.femadvisor.advisor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Attempt;
import org.femadvisor.advisor.fact.ContactCourse;
import org.femadvisor.advisor.fact.Drift;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Job;
import org.femadvisor.advisor.fact.JobBuckling;
import org.femadvisor.advisor.fact.JobMessage;
import org.femadvisor.advisor.fact.NotChecked;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.steering.History;
import org.femadvisor.advisor.steering.IncrementLog;
import org.femadvisor.fem.analysis.Outcome;
import org.femadvisor.fem.analysis.Stop;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Dialect;
import org.femadvisor.format.log.JobFiles;
import org.femadvisor.format.log.JobText;
import org.femadvisor.format.log.StatusTable;

/** Reviews another solver's job. Its logs become the facts that our own solver gives, and with its deck our core is the probe. */
final class JobAudit {
    /** Above this a solve on the core is no quick probe. */
    private static final int MOST_NODES = 30_000;

    private static final long FRESH_MILLISECONDS = 120_000;

    private final JobFiles files;
    private final JobText text;
    private final List<StatusTable.Row> rows;
    private final boolean ended;

    /** {@code ended} if the solver's process is known to be gone. */
    JobAudit(JobFiles files, boolean ended) {
        this.files = files;
        this.ended = ended;
        text = new JobText(files);
        rows = StatusTable.of(files);
        if (text.dialect().isEmpty() && rows.isEmpty() && !text.failed() && !ended) {
            throw new Refusal(files.logs().get(0)
                    + " is no log of CalculiX or Abaqus. Name a job's .sta, .msg, .log or .dat file.");
        }
    }

    Dialect dialect() {
        return text.dialect().orElse(Dialect.CALCULIX);
    }

    AuditReport withoutDeck(Criteria criteria) {
        List<Fact> facts = facts(List.of(), criteria);
        return report(
                new DeckReport(files.logs().get(0), dialect(), Findings.without(criteria, facts), null, "", null),
                List.of());
    }

    AuditReport withDeck(Examination examination, RunOptions run) {
        Model model = examination.reading().model();
        boolean declined = Solvability.declined(examination);
        List<Fact> facts = facts(model.steps(), examination.criteria());
        if (!ended
                && examination.reading().deck().path().toFile().lastModified() > files.changed() + FRESH_MILLISECONDS) {
            facts.add(new Drift(
                    end(), "newer", examination.reading().deck().path().toString()));
        }
        Optional<String> obstacle = Solvability.lack(examination.reading())
                .map(lack -> "it uses features that the core lacks")
                .or(() -> Solvability.gap(examination)
                        .or(() -> declined ? Optional.of("") : Optional.empty())
                        .map(gap -> "the deck has errors"))
                .or(() -> run.probes() == ProbeLevel.ALL
                                || (run.probes() == ProbeLevel.AUTO
                                        && model.mesh().nodeCount() <= MOST_NODES)
                        ? Optional.empty()
                        : Optional.of("that needs --probes all"));
        obstacle.ifPresent(reason ->
                facts.add(new NotChecked(end(), "the job was not tested by a solve on the core, since " + reason)));
        examination.reasoning().learn(facts);
        if (obstacle.isEmpty()) {
            CoreSolve.into(examination, run, null);
        }
        return report(examination.report(null, ""), model.steps());
    }

    private Place end() {
        return rows.isEmpty()
                ? new Place(files.logs().get(0).toString(), 1)
                : rows.get(rows.size() - 1).place();
    }

    /** Without a deck, a step that was passed lasted as long as it ran, and another is taken to last at least 1. */
    private double period(int step, List<Step> steps, boolean passed) {
        double longest = rows.stream()
                .filter(row -> row.step() == step)
                .mapToDouble(StatusTable.Row::time)
                .max()
                .orElse(1);
        return step >= 1 && step <= steps.size()
                ? steps.get(step - 1).timing().period()
                : passed && longest > 0 ? longest : Math.max(1, longest);
    }

    private int lastStep() {
        return rows.isEmpty() ? 1 : rows.get(rows.size() - 1).step();
    }

    /** The solver's own word counts only if its table bears it out. */
    private String state(List<Step> steps) {
        StatusTable.Row last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
        boolean told = last != null
                && last.step() >= 1
                && last.step() <= steps.size()
                && !steps.get(last.step() - 1).procedure().modal()
                && steps.get(last.step() - 1).procedure().pathEnd() == null;
        boolean shortOfEnd = last != null
                && (!last.converged()
                        || (told
                                && last.time() < 0.99 * period(last.step(), steps, false)
                                && !steps.get(last.step() - 1).procedure().steadyHeat()
                                && steps.get(last.step() - 1).procedure().mechanical()));
        boolean speaks = dialect() == Dialect.ABAQUS || Files.exists(files.file("log"));
        if (text.failed() || (text.finished() && shortOfEnd)) {
            return "failed";
        }
        if (text.finished() || (!speaks && told && !shortOfEnd && lastStep() == steps.size())) {
            return "completed";
        }
        return !speaks && !shortOfEnd
                ? "unconfirmed"
                : !ended && System.currentTimeMillis() - files.changed() < FRESH_MILLISECONDS ? "running" : "cut-off";
    }

    private List<Attempt> attempts(List<Step> steps) {
        boolean whole = Set.of("completed", "unconfirmed").contains(state(steps));
        Map<Integer, Double> periods = new HashMap<>();
        return rows.stream()
                .map(row -> {
                    double period = periods.computeIfAbsent(
                            row.step(), step -> period(step, steps, whole || step < lastStep()));
                    return new Attempt(
                            row.step(),
                            row.increment(),
                            Math.max(0, row.time() - (row.converged() ? row.size() : 0)) / period,
                            row.size() / period,
                            row.converged(),
                            row.iterations(),
                            row.switching() > 0
                                    ? Double.NaN
                                    : IncrementLog.rate(row.residuals().stream()
                                            .mapToDouble(value -> value)
                                            .toArray()));
                })
                .toList();
    }

    double reached(List<Step> steps) {
        List<Attempt> attempts = attempts(steps);
        Attempt last = attempts.isEmpty() ? null : attempts.get(attempts.size() - 1);
        return state(steps).equals("completed")
                ? 1
                : last == null ? 0 : last.from() + (last.converged() ? last.size() : 0);
    }

    private List<Fact> facts(List<Step> steps, Criteria criteria) {
        String state = state(steps);
        List<Attempt> attempts = attempts(steps);
        List<Fact> facts = new ArrayList<>(criteria.reference().get().messages());
        facts.add(new Job(
                end(), dialect().title(), state, lastStep(), reached(steps), text.finished(), !steps.isEmpty()));
        text.messages()
                .forEach(message ->
                        facts.add(new JobMessage(message.place(), message.level(), message.text(), message.count())));
        rows.stream()
                .collect(Collectors.groupingBy(StatusTable.Row::step, TreeMap::new, Collectors.toList()))
                .forEach((step, own) -> {
                    Place place = step >= 1 && step <= steps.size()
                            ? steps.get(step - 1).procedure().place()
                            : own.get(own.size() - 1).place();
                    boolean completed = step < lastStep() || !state.equals("failed");
                    facts.add(IncrementLog.summary(
                            place, dialect().title(), step, attempts, completed, completed ? 1 : reached(steps)));
                    facts.add(new ContactCourse(
                            place,
                            dialect().title(),
                            step,
                            own.stream().mapToInt(StatusTable.Row::switching).sum(),
                            own.stream()
                                    .filter(row -> !row.converged()
                                            && (completed
                                                    || row.increment()
                                                            == own.get(own.size() - 1)
                                                                    .increment()))
                                    .mapToInt(StatusTable.Row::switching)
                                    .max()
                                    .orElse(0)));
                });
        List<Step> buckling = steps.stream()
                .filter(step -> step.procedure().kind() == Procedure.Kind.BUCKLE)
                .toList();
        IntStream.range(0, text.buckling().size())
                .forEach(k -> facts.add(new JobBuckling(
                        k < buckling.size()
                                ? buckling.get(k).procedure().place()
                                : text.buckling().get(k).place(),
                        k < buckling.size() ? buckling.get(k).number() : 0,
                        text.buckling().get(k).factor())));
        return facts;
    }

    private AuditReport report(DeckReport result, List<Step> steps) {
        List<Attempt> attempts = attempts(steps);
        List<History.Attempt> trials = IntStream.range(0, rows.size())
                .mapToObj(k -> new History.Attempt(
                        rows.get(k).step(),
                        rows.get(k).increment(),
                        attempts.get(k).from(),
                        rows.get(k).converged(),
                        rows.get(k).iterations(),
                        rows.get(k).residuals(),
                        List.of()))
                .toList();
        return new AuditReport(
                result,
                dialect().title(),
                state(steps),
                List.of("Read "
                        + Words.list(files.logs().stream().map(Path::toString).toList()) + "."),
                new History(trials, List.of(), List.of()));
    }

    /** The job in the terms of a run. */
    RunSummary summary(AuditReport report, Examination examination) {
        List<Step> steps = examination.reading().model().steps();
        Step last = steps.get(Math.max(1, Math.min(lastStep(), steps.size())) - 1);
        int iterations = History.iterations(report.history().attempts());
        Stop stop = report.state().equals("completed") ? null : new Stop(last, last.place(), "CalculiX did not finish");
        return new RunSummary(
                new Outcome(
                        reached(steps),
                        text.equations(),
                        (int) rows.stream().filter(StatusTable.Row::converged).count(),
                        iterations,
                        iterations,
                        0,
                        1,
                        List.of(),
                        stop),
                files.folder(),
                List.of(),
                0,
                List.of(),
                report.history());
    }
}
