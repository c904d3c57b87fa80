package org.femadvisor.advisor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Drift;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Job;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Derivation;
import org.femadvisor.advisor.steering.History;
import org.femadvisor.advisor.steering.JournalFile;
import org.femadvisor.advisor.steering.Pins;
import org.femadvisor.advisor.steering.Replay;
import org.femadvisor.fem.analysis.Analysis;
import org.femadvisor.fem.analysis.Outcome;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Hashes;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.inp.DeckParser;
import org.femadvisor.format.inp.Dialect;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.SourceFile;

/** Reviews one of our own runs from its journal. */
final class JournalAudit {
    private final JournalFile journal;
    private final YamlValue header;
    private final Place place;
    private final Criteria criteria;
    private final List<Fact> facts = new ArrayList<>();
    private final List<String> account = new ArrayList<>();

    JournalAudit(Path file, Criteria criteria) {
        this.criteria = criteria;
        journal = JournalFile.read(file);
        header = journal.first("header").orElseThrow();
        place = new Place(file.toString(), 1);
    }

    AuditReport review(boolean replay) {
        Optional<YamlValue> end = journal.first("end");
        List<YamlValue> files = header.get("files").items();
        if (files.isEmpty()) {
            throw header.complaint("the journal names no deck. Run the deck again.");
        }
        Path deck = located(files.get(0));
        Dialect dialect = Words.constant(Dialect.class, header.get("dialect").text());
        List<String> pins =
                header.get("pins").items().stream().map(YamlValue::text).toList();
        account.add("FEM Advisor " + header.get("version").text() + " solved " + deck
                + (header.get("advised").text().equals("true")
                        ? " under its rules"
                        : " under the deck's controls and the classic heuristic")
                + (pins.isEmpty() ? "." : ", with " + Words.list(pins) + " pinned by the user."));
        end.map(line -> line.get("reason").text())
                .filter(reason -> !reason.isEmpty())
                .ifPresent(reason -> account.add("It stopped at "
                        + Words.percent(end.get().get("loadFactor").number()) + " of the step: " + reason + "."));
        journal.all("solver")
                .forEach(line -> line.get("reasons")
                        .items()
                        .forEach(reason -> account.add(
                                "Step " + line.get("event").get("step").text() + " took the "
                                        + line.get("solver").text() + " solver ("
                                        + reason.get("by").text() + "): "
                                        + reason.get("reason").text() + "."
                                        + reason.get("rejected").items().stream()
                                                .map(other -> " Rejected " + other.text() + ".")
                                                .collect(Collectors.joining()))));
        files.forEach(this::compare);
        if (!header.get("rules").text().equals(criteria.rules().hash())) {
            facts.add(new Drift(place, "rules", "the rule base"));
        }
        if (facts.isEmpty()) {
            account.add("The deck and the rules are unchanged since.");
        }
        History history = journal.history();
        if (replay) {
            replay(Reading.of(DeckParser.parse(deck), dialect), pins, history, end);
        }
        String state = end.map(line -> line.get("status").text()).orElse("cut-off");
        History.Point last = history.path().isEmpty()
                ? new History.Point(1, 0, 0, "")
                : history.path().get(history.path().size() - 1);
        facts.add(new Job(
                new Place(place.file(), journal.lines().size()),
                "FEM Advisor",
                state,
                last.step(),
                last.load(),
                false,
                true));
        Verdict own = Findings.without(criteria, facts);
        List<Finding> findings = Stream.concat(
                        own.findings().stream(), journal.all("finding").stream().map(JournalAudit::finding))
                .toList();
        return new AuditReport(
                new DeckReport(
                        deck,
                        dialect,
                        new Verdict(
                                end.map(line -> line.get("units").text()).orElse(""), findings, List.of(), List.of()),
                        null,
                        "",
                        null),
                "FEM Advisor",
                state,
                account,
                history);
    }

    /** A folder that has moved together with its deck is still found. */
    private Path located(YamlValue file) {
        Path recorded = Path.of(file.get("path").text());
        Path beside = journal.path().resolveSibling(file.get("relative").text()).normalize();
        return Files.isRegularFile(beside) ? beside : recorded;
    }

    private void compare(YamlValue file) {
        Path path = located(file);
        if (!Files.isRegularFile(path)) {
            facts.add(new Drift(place, "missing", path.toString()));
        } else if (!Hashes.of(SourceFile.read(path).bytes())
                .equals(file.get("sha256").text())) {
            facts.add(new Drift(place, "deck", path.toString()));
        }
    }

    private void replay(Reading reading, List<String> pins, History history, Optional<YamlValue> end) {
        Solvability.lack(reading)
                .or(() -> reading.damage()
                        .map(flaw -> flaw.place() + ": this line has been damaged since the run. Restore it."))
                .ifPresent(lack -> {
                    throw new Refusal(lack);
                });
        List<Double> found = new ArrayList<>();
        Outcome outcome = Analysis.run(
                Pins.elements(reading.model(), pins),
                new Replay(journal),
                solution -> found.add(solution.largestDisplacement()));
        List<Double> recorded = history.path().stream()
                .filter(point -> point.kind().isEmpty())
                .map(History.Point::displacement)
                .toList();
        int same = (int) IntStream.range(0, Math.min(found.size(), recorded.size()))
                .takeWhile(k -> Math.abs(found.get(k) - recorded.get(k)) <= 1e-9 * recorded.get(k))
                .count();
        if (same == recorded.size()
                && end.map(line -> line.get("iterations").number() == outcome.iterations() && found.size() == same)
                        .orElse(true)) {
            account.add("The replay of its decisions gave the same " + Words.count(same, "equilibrium state")
                    + ", to nine digits.");
        } else {
            facts.add(new Drift(place, "replay", "equilibrium " + (same + 1) + " of " + recorded.size()));
        }
    }

    private static Finding finding(YamlValue line) {
        return new Finding(
                line.get("rule").text(),
                Words.constant(Severity.class, line.get("severity").text()),
                line.get("certainty").number(),
                new Place(line.get("file").text(), (int) line.get("line").number()),
                "",
                line.get("message").text(),
                line.get("advice").text(),
                line.get("because").items().stream().map(YamlValue::text).toList(),
                line.get("measured").text(),
                List.of(),
                false,
                false,
                List.of(),
                List.of(),
                "",
                new Derivation(
                        "Recorded in the journal, whose observation and firing lines hold its grounds.",
                        "",
                        List.of()));
    }
}
