package org.femadvisor.advisor.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.femadvisor.advisor.AuditReport;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.RunSummary;
import org.femadvisor.advisor.Verdict;
import org.femadvisor.advisor.examination.Criteria;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.examination.Findings;
import org.femadvisor.advisor.fact.Drift;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.NotChecked;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.journal.History;
import org.femadvisor.advisor.solve.CoreSolve;
import org.femadvisor.advisor.solve.Solvability;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.log.JobFiles;
import org.femadvisor.format.log.StatusTable;

/** Reviews another solver's job. If its deck is there, a solve on our core serves as the probe. */
public final class JobAudit {

    private final JobLogs logs;

    private JobAudit(JobLogs logs) {
        this.logs = logs;
    }

    /** For a job that may still be running. */
    static JobAudit of(JobFiles files) {
        return new JobAudit(JobLogs.read(files, /* ended= */ false));
    }

    /** For a job whose process is known to be gone. */
    public static JobAudit ofEnded(JobFiles files) {
        return new JobAudit(JobLogs.read(files, /* ended= */ true));
    }

    Dialect dialect() {
        return logs.dialect();
    }

    AuditReport withoutDeck(Criteria criteria) {
        JobProgress progress = new JobProgress(logs, List.of());
        Verdict verdict = Findings.withoutDeck(criteria, facts(progress, List.of(), criteria));
        return report(DeckReport.of(logs.files().logs().get(0), dialect(), verdict), progress);
    }

    AuditReport withDeck(Examination examination, RunOptions run) {
        JobProgress progress = review(examination, run);
        return report(examination.report(), progress);
    }

    /** Reviews the job, and reports it in the terms of a run. */
    public DeckReport asRun(Examination examination, RunOptions run) {
        JobProgress progress = review(examination, run);
        List<Step> steps = examination.reading().model().steps();
        Step last = steps.get(Math.max(1, Math.min(progress.lastStep(), steps.size())) - 1);
        Stop stop = progress.state() == JobProgress.State.COMPLETED
                ? null
                : new Stop(last, last.place(), "CalculiX did not finish");
        History history = history(progress);
        int increments =
                (int) logs.rows().stream().filter(StatusTable.Row::converged).count();
        int iterations = History.iterations(history.attempts());
        Outcome outcome = new Outcome(
                progress.reached(),
                logs.text().equations(),
                increments,
                iterations,
                /* factorisations= */ iterations,
                /* operations= */ 0,
                /* smallestPivotShare= */ 1,
                /* criticalPoints= */ List.of(),
                stop);
        return examination
                .report()
                .withRun(new RunSummary(
                        outcome,
                        logs.files().folder(),
                        /* peaks= */ List.of(),
                        /* probes= */ 0,
                        /* trust= */ List.of(),
                        history));
    }

    /** Adds the job's facts to the examination of its deck, and those of a solve on the core if there can be one. */
    private JobProgress review(Examination examination, RunOptions run) {
        List<Step> steps = examination.reading().model().steps();
        JobProgress progress = new JobProgress(logs, steps);
        List<Fact> facts = facts(progress, steps, examination.criteria());
        Path deck = examination.reading().deck().path();
        if (!logs.ended() && deck.toFile().lastModified() > logs.files().changed() + JobProgress.FRESH_MILLISECONDS) {
            facts.add(new Drift(logs.end(), "newer", deck.toString()));
        }
        Optional<String> obstacle = obstacle(examination, run.probes());
        obstacle.ifPresent(reason -> facts.add(
                new NotChecked(logs.end(), "the job was not tested by a solve on the core, since " + reason)));
        examination.reasoning().learn(facts);
        if (obstacle.isEmpty()) {
            CoreSolve.into(null, examination, run);
        }
        return progress;
    }

    private List<Fact> facts(JobProgress progress, List<Step> steps, Criteria criteria) {
        List<Fact> facts = new ArrayList<>(criteria.reference().messages());
        facts.addAll(JobFacts.of(logs, progress, steps, new Limits(criteria.limits())));
        return facts;
    }

    private static Optional<String> obstacle(Examination examination, ProbeLevel probes) {
        if (Solvability.lack(examination.reading()).isPresent()) {
            return Optional.of("it uses features that the core lacks");
        }
        if (Solvability.gap(examination).isPresent() || Solvability.declined(examination)) {
            return Optional.of("the deck has errors");
        }
        boolean small = examination.reading().model().mesh().nodeCount()
                <= new Limits(examination.criteria().limits()).value("audit-solve-nodes");
        if (probes == ProbeLevel.ALL || (probes == ProbeLevel.AUTO && small)) {
            return Optional.empty();
        }
        return Optional.of("that needs --probes all");
    }

    private AuditReport report(DeckReport result, JobProgress progress) {
        String account = "Read "
                + Words.list(logs.files().logs().stream().map(Path::toString).toList()) + ".";
        return new AuditReport(
                result, dialect().title(), Words.id(progress.state()), List.of(account), history(progress));
    }

    private History history(JobProgress progress) {
        List<History.RecordedAttempt> attempts = new ArrayList<>();
        for (int k = 0; k < logs.rows().size(); k++) {
            StatusTable.Row row = logs.rows().get(k);
            double load = progress.attempts().get(k).from();
            attempts.add(new History.RecordedAttempt(
                    row.step(), row.increment(), load, row.converged(), row.iterations(), row.residuals(), List.of()));
        }
        return new History(attempts, List.of(), List.of());
    }
}
