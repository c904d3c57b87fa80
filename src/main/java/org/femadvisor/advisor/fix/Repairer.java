package org.femadvisor.advisor.fix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.RepairReport;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.RunSummary;
import org.femadvisor.advisor.examination.Criteria;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.advisor.inspection.LoadFacts;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.advisor.repair.DeckCopy;
import org.femadvisor.advisor.repair.Repair;
import org.femadvisor.advisor.repair.Repairs;
import org.femadvisor.advisor.solve.CoreSolve;
import org.femadvisor.advisor.solve.Solvability;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.DeckParser;
import org.femadvisor.format.inp.Reading;
import org.jspecify.annotations.Nullable;

/** Repairs a deck one remedy at a time, diagnosing it again after each and withdrawing any that does harm. */
public final class Repairer {
    private static final int MOST_REPAIRS = 60;

    /**
     * A deck as diagnosed.
     *
     * @param checked the findings before the solve
     */
    private record State(
            Reading reading, Regions regions, List<Finding> checked, DeckReport report, List<Remedy> remedies) {}

    private final Criteria criteria;
    private final RunOptions run;
    private final boolean guess;
    private final List<String> applied = new ArrayList<>();
    private final Set<String> left = new LinkedHashSet<>();

    public Repairer(Criteria criteria, RunOptions run, boolean guess) {
        this.criteria = criteria;
        this.run = run;
        this.guess = guess;
    }

    /** {@code chosen} is the file for the copy, or null for {@code NAME.fixed.inp} beside the deck. */
    public RepairReport repair(Reading original, @Nullable Path chosen) {
        Path output = DeckCopy.reserve(original.deck(), chosen);
        State state = diagnose(original);
        Set<String> tried = new HashSet<>();
        for (int round = 0; round < MOST_REPAIRS && !run.monitor().isCancelled(); round++) {
            Optional<Remedy> next = state.remedies().stream()
                    .filter(remedy -> tried.add(remedy.action()
                            + remedy.target()
                            + remedy.argument()
                            + (remedy.guess() ? remedy.place() : "")))
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            state = attempt(state, next.get());
        }
        if (applied.isEmpty()) {
            return RepairReport.unchanged(original.deck().path(), List.copyOf(left), state.report());
        }
        String diff = DeckCopy.write(original.deck(), state.reading().deck(), output);
        return new RepairReport(
                original.deck().path(),
                output,
                applied,
                List.copyOf(left),
                diff,
                diagnose(Reading.of(DeckParser.parse(output), original.dialect()))
                        .report());
    }

    private State attempt(State before, Remedy remedy) {
        String name = remedy.id() + " at line " + remedy.place().line() + ": " + Repairs.describe(remedy);
        if (remedy.guess() && !guess) {
            left.add(name + " would guess at your intent; pass --guess to allow it");
            return before;
        }
        try {
            State after = diagnose(Repairs.apply(remedy, before.reading(), before.regions()));
            Optional<String> harm = harm(before, after, remedy);
            harm.ifPresentOrElse(
                    reason -> left.add(name + " was withdrawn, because " + reason), () -> applied.add(name));
            return harm.isPresent() ? before : after;
        } catch (Refusal impossible) {
            left.add(name + " is not possible: " + impossible.getMessage());
            return before;
        }
    }

    private State diagnose(Reading reading) {
        try (Examination examination = new Examination(reading, criteria)) {
            List<Finding> checked = examination.findings().verdict().findings();
            RunSummary solved =
                    Solvability.obstacle(examination).isEmpty() ? CoreSolve.into(null, examination, run) : null;
            // A deck that the core cannot solve is still repaired by what check finds.
            return new State(
                    reading,
                    examination.regions(),
                    checked,
                    examination.report().withRun(solved),
                    examination.findings().remedies());
        }
    }

    private static Set<String> faults(List<Finding> findings, Severity level) {
        return findings.stream()
                .flatMap(finding -> Stream.concat(Stream.of(finding), finding.consequences().stream()))
                .filter(finding -> finding.severity().atLeast(level))
                .map(Finding::rule)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A deck with errors may hide other faults, so there only a worse reading counts as harm. */
    private static Optional<String> harm(State before, State after, Remedy remedy) {
        boolean wasSound = before.checked().stream()
                .noneMatch(finding -> finding.severity() == Severity.ERROR && !finding.solverOnly());
        Set<String> brought = faults(
                after.report().run() == null ? after.checked() : after.report().findings(),
                wasSound ? Severity.WARNING : Severity.ERROR);
        brought.retainAll(faults(after.checked(), Severity.WARNING));
        brought.removeAll(faults(before.checked(), Severity.WARNING));
        if (!brought.isEmpty() && (wasSound || (before.reading().damage().isEmpty() && !remedy.guess()))) {
            return Optional.of("it brings " + String.join(" and ", brought));
        }
        Repair repair = Repairs.of(remedy);
        RunSummary earlier = before.report().run();
        RunSummary later = after.report().run();
        if (earlier != null
                && earlier.completed()
                && (later == null || !later.completed())
                && !repair.mayRevealFailure()) {
            return Optional.of("the deck then no longer solves");
        }
        if (!remedy.guess()
                && repair.keepsResultants()
                && !LoadFacts.sameResultants(
                        before.reading().model(), after.reading().model())) {
            return Optional.of("it changes the sum of the loads");
        }
        return Optional.empty();
    }
}
