package org.femadvisor.report;

import java.util.List;
import org.femadvisor.advisor.AuditReport;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.RepairReport;
import org.femadvisor.advisor.RunSummary;
import org.femadvisor.advisor.Verdict;
import org.femadvisor.advisor.fact.Known;
import org.femadvisor.advisor.fact.Recommendation;
import org.femadvisor.advisor.inference.Article;
import org.femadvisor.advisor.inference.Derivation;
import org.femadvisor.advisor.journal.Decision;
import org.femadvisor.advisor.journal.History;
import org.femadvisor.advisor.journal.RecordJson;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.format.Json;
import org.femadvisor.format.Span;

/** The report for programs. Fields are added over time, and none is renamed. */
public final class JsonReport {
    private static final int SCHEMA_VERSION = 1;

    private JsonReport() {}

    public static String of(List<DeckReport> decks) {
        return Json.object(
                true, json -> json.put("schemaVersion", SCHEMA_VERSION).objects("decks", decks, JsonReport::deck));
    }

    public static String ofLines(String name, List<String> lines) {
        return Json.object(
                true, json -> json.put("schemaVersion", SCHEMA_VERSION).strings(name, lines));
    }

    public static String of(AuditReport audit) {
        return Json.object(
                true,
                json -> json.put("schemaVersion", SCHEMA_VERSION)
                        .objects("decks", List.of(audit.result()), JsonReport::deck)
                        .object(
                                "audit",
                                item -> item.put("solver", audit.solver())
                                        .put("state", audit.state())
                                        .strings("account", audit.account())
                                        .put(
                                                "wastedIterations",
                                                History.iterations(
                                                        audit.history().wasted()))
                                        .objects("attempts", audit.history().attempts(), JsonReport::attempt)));
    }

    private static void attempt(Json json, History.RecordedAttempt attempt) {
        json.put("step", attempt.step())
                .put("increment", attempt.increment())
                .put("load", attempt.load())
                .put("kept", attempt.kept())
                .put("iterations", attempt.iterations())
                .objects(
                        "decisions",
                        attempt.decisions().stream().map(Decision::transcript).toList(),
                        (item, decision) -> item.put("on", decision.on())
                                .object(
                                        "evidence",
                                        values -> decision.evidence().forEach(values::put))
                                .object("decision", values -> decision.taken().forEach(values::put))
                                .objects("reasons", decision.reasons(), RecordJson::reason));
    }

    public static String of(List<Known> premises, List<Recommendation> advice) {
        return Json.object(
                true,
                json -> json.put("schemaVersion", SCHEMA_VERSION)
                        .objects("premises", premises, RecordJson::components)
                        .objects("recommendations", advice, RecordJson::components));
    }

    public static String of(RepairReport repair) {
        return Json.object(
                true,
                json -> json.put("schemaVersion", SCHEMA_VERSION)
                        .objects("decks", List.of(repair.result()), JsonReport::deck)
                        .object(
                                "repair",
                                item -> item.put("original", repair.original().toString())
                                        .unlessEmpty(
                                                "output",
                                                repair.output() == null
                                                        ? ""
                                                        : repair.output().toString())
                                        .strings("applied", repair.applied())
                                        .strings("left", repair.left())
                                        .put("diff", repair.diff())));
    }

    public static String ofArticles(List<Article> articles, boolean whole) {
        return Json.object(
                true,
                json -> json.put("schemaVersion", SCHEMA_VERSION)
                        .objects(
                                "rules",
                                articles,
                                (item, article) -> item.put("id", article.id())
                                        .put("topic", article.topic())
                                        .put("title", article.title())
                                        .put("summary", article.summary())
                                        .unlessEmpty("text", whole ? article.text() : "")));
    }

    public static String ofWhy(Finding finding) {
        return Json.object(
                true,
                json -> json.put("schemaVersion", SCHEMA_VERSION)
                        .object("finding", item -> finding(item, finding))
                        .object("derivation", item -> derivation(item, finding.derivation())));
    }

    private static void derivation(Json json, Derivation step) {
        json.put("statement", step.statement())
                .unlessEmpty("rule", step.rule())
                .objects("premises", step.premises(), JsonReport::derivation);
    }

    static void deck(Json json, DeckReport deck) {
        Verdict verdict = deck.verdict();
        json.put("file", deck.file().toString())
                .unlessEmpty(
                        "dialect", deck.dialect() == null ? "" : deck.dialect().id())
                .unlessEmpty("units", verdict.units())
                .unlessEmpty("error", deck.refusal())
                .unlessEmpty(
                        "earlierResults",
                        deck.earlierResults() == null
                                ? ""
                                : deck.earlierResults()
                                        .toAbsolutePath()
                                        .normalize()
                                        .toString())
                .objects("findings", verdict.findings(), JsonReport::finding)
                .objects("waived", verdict.waived(), JsonReport::finding)
                .objects(
                        "notChecked",
                        verdict.notChecked(),
                        (item, gap) -> place(item, gap.place()).put("reason", gap.reason()));
        RunSummary run = deck.run();
        if (run != null) {
            json.object("run", item -> run(item, run));
        }
    }

    private static Json place(Json json, Place place) {
        return json.put("file", place.file()).put("line", place.line());
    }

    private static Json location(Json json, Finding finding) {
        Span span = finding.span();
        place(json, finding.place());
        return span == null ? json : json.put("column", span.startColumn());
    }

    private static void finding(Json json, Finding finding) {
        location(
                        json.put("rule", finding.rule())
                                .put("severity", finding.severity().id())
                                .put("certainty", finding.certainty()),
                        finding)
                .put("message", finding.message())
                .put("advice", finding.advice())
                .put("fixable", finding.fixable())
                .strings("because", finding.reasons())
                .unlessEmpty("measured", finding.measurement())
                .unlessEmpty("waiver", finding.waiver())
                .objects(
                        "evidence",
                        finding.evidence(),
                        (item, figure) -> item.put("name", figure.name()).put("value", figure.value()))
                .objects("consequences", finding.consequences(), JsonReport::finding)
                .objects(
                        "others",
                        finding.others(),
                        (item, other) -> location(item, other).put("message", other.message()));
    }

    private static void run(Json json, RunSummary run) {
        Outcome outcome = run.outcome();
        json.put("status", run.completed() ? "completed" : "stopped")
                .unlessEmpty(
                        "reason", outcome.stop() == null ? "" : outcome.stop().reason())
                .put("loadFactor", outcome.loadFactor())
                .put("unknowns", outcome.unknowns())
                .put("increments", outcome.increments())
                .put("iterations", outcome.iterations())
                .put("factorizations", outcome.factorisations())
                .objects(
                        "criticalPoints",
                        outcome.criticalPoints(),
                        (item, point) -> item.put("kind", point.limit() ? "limit" : "bifurcation")
                                .put("loadFactor", point.loadFactor())
                                .put("step", point.step()))
                .put("probes", run.probes())
                .objects(
                        "trust",
                        run.trust(),
                        (item, trust) -> item.put("result", trust.result())
                                .put("standing", trust.standing())
                                .put("reason", trust.reason()))
                .put("folder", run.folder().toString());
    }
}
