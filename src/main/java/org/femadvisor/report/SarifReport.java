package org.femadvisor.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.advisor.inference.Library;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.format.Json;
import org.femadvisor.format.Span;
import org.jspecify.annotations.Nullable;

/** The report in SARIF 2.1.0, for code-scanning tools. */
public final class SarifReport {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private SarifReport() {}

    public static String of(List<DeckReport> decks, Library library, String version) {
        List<Finding> findings = decks.stream()
                .flatMap(deck -> Stream.concat(deck.findings().stream(), deck.verdict().waived().stream()))
                .toList();
        List<String> rules =
                findings.stream().map(Finding::rule).distinct().sorted().toList();
        Consumer<Json> driver = json -> json.put("name", "FEM Advisor")
                .put("version", version)
                .objects("rules", rules, (rule, id) -> rule(rule, id, library));
        Consumer<Json> run = json -> json.object("tool", tool -> tool.object("driver", driver))
                .put("columnKind", "utf16CodeUnits")
                .objects("invocations", List.of(decks), SarifReport::invocation)
                .objects(
                        "results",
                        findings,
                        (result, finding) -> result(result, finding, rules.indexOf(finding.rule())));
        return Json.object(
                true,
                json -> json.put("$schema", SCHEMA)
                        .put("version", "2.1.0")
                        .objects("runs", List.of(run), (item, fields) -> fields.accept(item)));
    }

    private static void rule(Json json, String id, Library library) {
        json.put("id", id);
        library.get(id)
                .ifPresent(article -> json.object("shortDescription", text(article.title()))
                        .object("fullDescription", text(article.summary()))
                        .object("help", help -> help.put("text", article.text()).put("markdown", article.text())));
    }

    private static Consumer<Json> text(String text) {
        return json -> json.put("text", text);
    }

    private record Notice(String level, Place place, String text) {}

    private static void invocation(Json json, List<DeckReport> decks) {
        List<Notice> notices = new ArrayList<>();
        for (DeckReport deck : decks) {
            if (!deck.refusal().isEmpty()) {
                notices.add(new Notice("error", new Place(deck.file().toString(), 1), deck.refusal()));
            }
            Stop stop = deck.run() == null ? null : deck.run().outcome().stop();
            if (stop != null) {
                notices.add(new Notice("error", stop.place(), "The solve stopped: " + stop.reason()));
            }
            deck.verdict()
                    .notChecked()
                    .forEach(gap -> notices.add(new Notice("note", gap.place(), "Not checked: " + gap.reason())));
        }
        json.put(
                        "executionSuccessful",
                        notices.stream().noneMatch(notice -> notice.level().equals("error")))
                .objects(
                        "toolExecutionNotifications",
                        notices,
                        (item, notice) -> item.put("level", notice.level())
                                .object("message", text(notice.text()))
                                .objects(
                                        "locations",
                                        List.of(notice.place()),
                                        (location, place) -> location(location, place, null)));
    }

    private static void result(Json json, Finding finding, int ruleIndex) {
        List<Finding> related = Stream.concat(
                        finding.consequences().stream(),
                        finding.others().stream().limit(50))
                .toList();
        json.put("ruleId", finding.rule())
                .put("ruleIndex", ruleIndex)
                .put(
                        "level",
                        finding.severity() == Severity.INFO
                                ? "note"
                                : finding.severity().id())
                .object(
                        "message",
                        text(finding.message()
                                + (finding.advice().isEmpty() ? "" : " Advice: " + finding.advice() + ".")))
                .objects("locations", List.of(finding), SarifReport::location)
                .objects(
                        "relatedLocations",
                        IntStream.range(0, related.size()).boxed().toList(),
                        (item, i) -> location(
                                item.put("id", i)
                                        .object("message", text(related.get(i).message())),
                                related.get(i)))
                .object("properties", properties -> properties.put("certainty", finding.certainty()));
        if (!finding.waiver().isEmpty()) {
            json.objects(
                    "suppressions",
                    List.of(finding.waiver()),
                    (item, reason) -> item.put("kind", "inSource").put("justification", reason));
        }
    }

    private static void location(Json json, Finding finding) {
        location(json, finding.place(), finding.span());
    }

    private static void location(Json json, Place place, @Nullable Span span) {
        json.object(
                "physicalLocation",
                physical -> physical.object(
                                "artifactLocation", artifact -> artifact.put("uri", uri(Path.of(place.file()))))
                        .object("region", region -> {
                            region.put("startLine", Math.max(1, place.line()));
                            if (span != null) {
                                region.put("startColumn", span.startColumn()).put("endColumn", span.endColumn());
                            }
                        }));
    }

    /** Relative to the working folder where the file lies below it, which is what code hosts expect. */
    private static String uri(Path file) {
        return Path.of("")
                .toAbsolutePath()
                .toUri()
                .relativize(file.toAbsolutePath().normalize().toUri())
                .toASCIIString()
                .replaceFirst("^(?!file:)([^/]*):", "$1%3A");
    }
}
