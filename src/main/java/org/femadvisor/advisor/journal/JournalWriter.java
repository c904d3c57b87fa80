package org.femadvisor.advisor.journal;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Derivation;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.format.Json;
import org.femadvisor.format.Refusal;

/** Writes {@code journal.jsonl}: one JSON object to a line, each on disk before the run goes on. */
public final class JournalWriter implements Closeable {
    private final Writer out;

    public JournalWriter(Writer out) {
        this.out = out;
    }

    /** For a solve that leaves no files. */
    public static JournalWriter discarding() {
        return new JournalWriter(Writer.nullWriter());
    }

    public void header(JournalEntry.Header header) {
        write(
                "header",
                json -> json.put("format", Journal.FORMAT)
                        .put("version", header.version())
                        .put("rules", header.rules())
                        .put("dialect", header.dialect())
                        .put("advised", header.advised())
                        .strings("pins", header.pins())
                        .put("probes", header.probes())
                        .objects("files", header.files(), JournalWriter::file)
                        .object(
                                "limits",
                                limits -> header.limits().forEach(limit -> limits.put(limit.name(), limit.value()))));
    }

    private static void file(Json json, JournalEntry.InputFile file) {
        json.put("path", file.path()).put("relative", file.relative()).put("sha256", file.sha256());
    }

    public void step(Event.Started event) {
        write("step", json -> RecordJson.components(json, event));
    }

    public void solver(Event.Sized event, Controller.SolverPlan plan, List<Reason> reasons) {
        write(
                "solver",
                json -> json.put("solver", Words.id(plan.solver()))
                        .put("patience", plan.patience())
                        .object("event", item -> RecordJson.components(item, event))
                        .objects("reasons", reasons, RecordJson::reason));
    }

    public void plan(Event.Standing event, Controller.Next next, List<Reason> reasons) {
        writeDecision(event, json -> next(json, next), reasons);
    }

    private static void next(Json json, Controller.Next next) {
        if (next instanceof Controller.Attempt attempt) {
            RecordJson.components(json.put("action", "attempt"), attempt.plan());
        } else if (next instanceof Controller.Halt halt) {
            json.put("action", "halt").put("reason", halt.reason());
        }
    }

    /** A decision that is one of a few actions. */
    public <E extends Record & Event> void action(E event, Enum<?> action, List<Reason> reasons) {
        writeDecision(event, json -> json.put("action", Words.id(action)), reasons);
    }

    private void writeDecision(Record event, Consumer<Json> decision, List<Reason> reasons) {
        write(
                "decision",
                json -> json.put("on", event.getClass().getSimpleName().toLowerCase(Locale.ROOT))
                        .object("event", item -> RecordJson.components(item, event))
                        .object("decision", decision)
                        .objects("reasons", reasons, RecordJson::reason));
    }

    public void equilibrium(JournalEntry.Equilibrium state) {
        write(
                "equilibrium",
                json -> json.put("step", state.step())
                        .put("load", state.load())
                        .put("displacement", state.displacement()));
    }

    /** A fact that was measured. */
    public void observation(Record fact) {
        write(
                "observation",
                json -> json.put("fact", fact.getClass().getSimpleName())
                        .object("values", values -> RecordJson.components(values, fact)));
    }

    /** A fact that a rule has concluded. */
    public void firing(String rule, Fact conclusion) {
        write(
                "firing",
                json -> json.put("rule", rule).put("concludes", Words.inUnits(Derivation.describe(conclusion), null)));
    }

    public void finding(JournalEntry.RecordedFinding finding) {
        write(
                "finding",
                json -> json.put("rule", finding.rule())
                        .put("severity", finding.severity().id())
                        .put("certainty", finding.certainty())
                        .put("file", finding.place().file())
                        .put("line", finding.place().line())
                        .put("message", finding.message())
                        .put("advice", finding.advice())
                        .strings("because", finding.reasons())
                        .put("measured", finding.measurement()));
    }

    public void ending(JournalEntry.Ending ending) {
        write(
                "end",
                json -> json.put("status", ending.status())
                        .unlessEmpty("reason", ending.reason())
                        .put("loadFactor", ending.loadFactor())
                        .put("increments", ending.increments())
                        .put("iterations", ending.iterations())
                        .put("factorizations", ending.factorisations())
                        .put("units", ending.units()));
    }

    private void write(String type, Consumer<Json> fields) {
        try {
            out.write(Json.object(false, json -> fields.accept(json.put("type", type))));
            out.flush();
        } catch (IOException e) {
            throw new Refusal(
                    "cannot write the journal: " + e.getMessage()
                            + ". Free some space, or choose another folder with --out.",
                    e);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
