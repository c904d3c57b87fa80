package org.femadvisor.advisor.audit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.femadvisor.advisor.fact.ContactCourse;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Job;
import org.femadvisor.advisor.fact.JobBuckling;
import org.femadvisor.advisor.fact.JobMessage;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inspection.AttemptFacts;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.log.JobText;
import org.femadvisor.format.log.StatusTable;

/** Turns the logs of another solver into the facts that our own solver gives. */
final class JobFacts {
    private JobFacts() {}

    /** {@code steps} is empty if there is no deck. */
    static List<Fact> of(JobLogs logs, JobProgress progress, List<Step> steps, Limits limits) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Job(
                logs.end(),
                logs.dialect().title(),
                Words.id(progress.state()),
                progress.lastStep(),
                progress.reached(),
                logs.text().finished(),
                !steps.isEmpty()));
        for (JobText.Message message : logs.text().messages()) {
            facts.add(new JobMessage(message.place(), message.level(), message.text(), message.count()));
        }
        logs.rows().stream()
                .collect(Collectors.groupingBy(StatusTable.Row::step, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(rows -> facts.addAll(ofStep(rows, logs.dialect().title(), progress, limits)));
        facts.addAll(buckling(logs.text().buckling(), steps));
        return facts;
    }

    private static List<Fact> ofStep(List<StatusTable.Row> rows, String solver, JobProgress progress, Limits limits) {
        StatusTable.Row last = rows.get(rows.size() - 1);
        int number = last.step();
        Place place =
                progress.step(number).map(step -> step.procedure().place()).orElse(last.place());
        boolean completed = number < progress.lastStep() || progress.state() != JobProgress.State.FAILED;
        int switching = rows.stream().mapToInt(StatusTable.Row::switching).sum();
        int longest = rows.stream()
                .filter(row -> !row.converged() && (completed || row.increment() == last.increment()))
                .mapToInt(StatusTable.Row::switching)
                .max()
                .orElse(0);
        return List.of(
                AttemptFacts.summary(
                        place,
                        solver,
                        number,
                        progress.attempts(),
                        completed,
                        completed ? 1 : progress.reached(),
                        limits),
                new ContactCourse(place, solver, number, switching, longest));
    }

    /** The factors are printed in the order of the buckling steps. */
    private static List<Fact> buckling(List<JobText.Buckling> printed, List<Step> steps) {
        Iterator<Step> buckling = steps.stream()
                .filter(step -> step.procedure().kind() == Procedure.Kind.BUCKLE)
                .iterator();
        List<Fact> facts = new ArrayList<>();
        for (JobText.Buckling result : printed) {
            if (buckling.hasNext()) {
                Step step = buckling.next();
                facts.add(new JobBuckling(step.procedure().place(), step.number(), result.factor()));
            } else {
                facts.add(new JobBuckling(result.place(), 0, result.factor()));
            }
        }
        return facts;
    }
}
