package org.femadvisor.advisor.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.AuditReport;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.Verdict;
import org.femadvisor.advisor.examination.Criteria;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.examination.Findings;
import org.femadvisor.advisor.fact.Drift;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Job;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Derivation;
import org.femadvisor.advisor.journal.Decision;
import org.femadvisor.advisor.journal.History;
import org.femadvisor.advisor.journal.Journal;
import org.femadvisor.advisor.journal.JournalEntry;
import org.femadvisor.advisor.journal.Reason;
import org.femadvisor.advisor.solve.Solvability;
import org.femadvisor.advisor.steering.Pins;
import org.femadvisor.advisor.steering.Replay;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.format.Hashes;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.syntax.SourceFile;

/** Reviews one of our own runs from its journal. */
final class JournalAudit {
    private static final String SOLVER = "FEM Advisor";
    private static final double NINE_DIGITS = 1e-9;

    private final Journal journal;
    private final JournalEntry.Header header;
    private final Criteria criteria;
    private final Place place;
    private final List<Fact> facts = new ArrayList<>();
    private final List<String> account = new ArrayList<>();

    JournalAudit(Journal journal, Criteria criteria) {
        this.journal = journal;
        this.criteria = criteria;
        header = journal.header();
        place = new Place(journal.path().toString(), 1);
    }

    AuditReport review(boolean replay) {
        if (header.files().isEmpty()) {
            throw new Refusal(place + ": the journal names no deck. Run the deck again.");
        }
        Path deck = located(header.files().get(0));
        Dialect dialect = Words.constant(Dialect.class, header.dialect());
        describeRun(deck);
        compareInputs();
        if (replay) {
            replay(Examination.read(criteria.knowledge(), deck, dialect));
        }
        History history = History.of(journal);
        String state = journal.ending().map(JournalEntry.Ending::status).orElse("cut-off");
        facts.add(job(state, history));
        List<Finding> findings =
                new ArrayList<>(Findings.withoutDeck(criteria, facts).findings());
        journal.entries(JournalEntry.RecordedFinding.class).forEach(recorded -> findings.add(finding(recorded)));
        String units = journal.ending().map(JournalEntry.Ending::units).orElse("");
        Verdict verdict = new Verdict(units, findings, /* waived= */ List.of(), /* notChecked= */ List.of());
        return new AuditReport(DeckReport.of(deck, dialect, verdict), SOLVER, state, account, history);
    }

    private void describeRun(Path deck) {
        String steering = header.advised() ? "its rules" : "the deck's controls and the classic heuristic";
        String pins = header.pins().isEmpty() ? "" : ", with " + Words.list(header.pins()) + " pinned by the user";
        account.add(SOLVER + " " + header.version() + " solved " + deck + " under " + steering + pins + ".");
        journal.ending()
                .filter(ending -> !ending.reason().isEmpty())
                .ifPresent(ending -> account.add("It stopped at " + Words.percent(ending.loadFactor())
                        + " of the step: " + ending.reason() + "."));
        journal.entries(Decision.BeforeLinearSolve.class).forEach(this::describeSolver);
    }

    private void describeSolver(Decision.BeforeLinearSolve choice) {
        String solver = choice.plan().map(plan -> Words.id(plan.solver())).orElse("unknown");
        for (Reason reason : choice.transcript().reasons()) {
            if (!reason.choice().equals("solver")) {
                continue;
            }
            String rejected = reason.rejected().stream()
                    .map(other -> " Rejected " + other + ".")
                    .collect(Collectors.joining());
            account.add("Step " + choice.step() + " took the " + solver + " solver (" + reason.by() + "): "
                    + reason.reason() + "." + rejected);
        }
    }

    /** A folder that has moved together with its deck is still found. */
    private Path located(JournalEntry.InputFile file) {
        Path beside = journal.path().resolveSibling(file.relative()).normalize();
        return Files.isRegularFile(beside) ? beside : Path.of(file.path());
    }

    private void compareInputs() {
        for (JournalEntry.InputFile file : header.files()) {
            Path path = located(file);
            if (!Files.isRegularFile(path)) {
                facts.add(new Drift(place, "missing", path.toString()));
            } else if (!Hashes.of(SourceFile.read(path).bytes()).equals(file.sha256())) {
                facts.add(new Drift(place, "deck", path.toString()));
            }
        }
        if (!header.rules().equals(criteria.rules().hash())) {
            facts.add(new Drift(place, "rules", "the rule base"));
        }
        if (facts.isEmpty()) {
            account.add("The deck and the rules are unchanged since.");
        }
    }

    private void replay(Reading reading) {
        Optional<String> obstacle = Solvability.lack(reading)
                .or(() -> reading.damage()
                        .map(flaw -> flaw.place() + ": this line has been damaged since the run. Restore it."));
        if (obstacle.isPresent()) {
            throw new Refusal(obstacle.get());
        }
        List<Double> found = new ArrayList<>();
        Outcome outcome = Analysis.run(
                Pins.elements(reading.model(), header.pins()),
                new Replay(journal),
                solution -> found.add(solution.largestDisplacement()));
        List<Double> recorded = journal.entries(JournalEntry.Equilibrium.class).stream()
                .map(JournalEntry.Equilibrium::displacement)
                .toList();
        int same = (int) IntStream.range(0, Math.min(found.size(), recorded.size()))
                .takeWhile(k -> Math.abs(found.get(k) - recorded.get(k)) <= NINE_DIGITS * recorded.get(k))
                .count();
        boolean sameEnding = journal.ending()
                .map(ending -> ending.iterations() == outcome.iterations() && found.size() == same)
                .orElse(true);
        if (same == recorded.size() && sameEnding) {
            account.add("The replay of its decisions gave the same " + Words.count(same, "equilibrium state")
                    + ", to nine digits.");
        } else {
            facts.add(new Drift(place, "replay", "equilibrium " + (same + 1) + " of " + recorded.size()));
        }
    }

    private Job job(String state, History history) {
        Optional<History.Point> last = history.path().stream().reduce((earlier, later) -> later);
        return new Job(
                new Place(place.file(), journal.lineCount()),
                SOLVER,
                state,
                last.map(History.Point::step).orElse(1),
                last.map(History.Point::load).orElse(0.0),
                /* claimsSuccess= */ false,
                /* hasDeck= */ true);
    }

    private static Finding finding(JournalEntry.RecordedFinding recorded) {
        Derivation grounds = new Derivation(
                "Recorded in the journal, whose observation and firing lines hold its grounds.", "", List.of());
        return new Finding(
                recorded.rule(),
                recorded.severity(),
                recorded.certainty(),
                recorded.place(),
                /* span= */ null,
                /* source= */ "",
                recorded.message(),
                recorded.advice(),
                recorded.reasons(),
                recorded.measurement(),
                /* evidence= */ List.of(),
                /* fixable= */ false,
                /* solverOnly= */ false,
                /* consequences= */ List.of(),
                /* others= */ List.of(),
                /* waiver= */ "",
                grounds);
    }
}
