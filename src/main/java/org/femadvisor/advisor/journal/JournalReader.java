package org.femadvisor.advisor.journal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.femadvisor.advisor.fact.Limit;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Reads the journal of this release or of another. It passes over the fields and the types of line that it does not know,
 * and over a last line that a kill has cut short.
 */
public final class JournalReader {
    /** That of the iterative solver in release 0.1.0, whose journals do not state it. */
    private static final int UNSTATED_PATIENCE = 40;

    private JournalReader() {}

    /**
     * Reads a whole journal.
     *
     * @throws Refusal if the file is no journal, is damaged or has a later format
     */
    public static Journal read(Path path) {
        List<String> lines = wholeLines(path);
        List<JournalEntry> entries = new ArrayList<>();
        JournalEntry.Header header = null;
        for (int k = 0; k < lines.size(); k++) {
            JsonFields line = parse(lines.get(k), path, k + 1);
            if (header == null && line.text("type").equals("header")) {
                header = header(line, path);
            } else {
                entry(line).ifPresent(entries::add);
            }
        }
        if (header == null) {
            throw new Refusal(path + " is no journal of a run. Run the deck again.");
        }
        return new Journal(path, lines.size(), header, entries);
    }

    private static List<String> wholeLines(Path path) {
        try {
            String text = new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
            // An editor may have put a byte order mark in front.
            return text.substring(0, text.lastIndexOf('\n') + 1)
                    .replaceFirst("^\uFEFF", "")
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw Refusal.of("cannot read", path, e, "Run the deck again.");
        }
    }

    private static JsonFields parse(String line, Path path, int number) {
        try {
            return JsonFields.parse(line);
        } catch (IOException e) {
            throw new Refusal(path + ":" + number + ": this line of the journal is damaged. Run the deck again.", e);
        }
    }

    private static JournalEntry.Header header(JsonFields line, Path path) {
        int format = line.integer("format");
        if (format < 1) {
            throw new Refusal(path + " does not state its format. Run the deck again.");
        }
        if (format > Journal.FORMAT) {
            throw new Refusal(
                    path + " has format " + format + ", which is newer than this program. Use a later release.");
        }
        List<JournalEntry.InputFile> files = line.objects("files").stream()
                .map(file -> new JournalEntry.InputFile(file.text("path"), file.text("relative"), file.text("sha256")))
                .toList();
        JsonFields values = line.object("limits");
        List<Limit> limits = values.values().keySet().stream()
                .map(name -> new Limit(name, values.number(name)))
                .toList();
        return new JournalEntry.Header(
                line.text("version"),
                line.text("rules"),
                line.text("dialect"),
                line.flag("advised", true),
                line.texts("pins"),
                line.text("probes"),
                files,
                limits);
    }

    private static Optional<JournalEntry> entry(JsonFields line) {
        return Optional.ofNullable(
                switch (line.text("type")) {
                    case "step" -> new JournalEntry.StepStart(line.integer("step"));
                    case "solver" ->
                        new Decision.BeforeLinearSolve(
                                line.object("event").integer("step"),
                                line.constant("solver", Controller.Solver.class)
                                        .map(solver -> new Controller.SolverPlan(
                                                solver, (int) line.number("patience", UNSTATED_PATIENCE))),
                                transcript(line));
                    case "decision" -> decision(line);
                    case "equilibrium" ->
                        new JournalEntry.Equilibrium(
                                line.integer("step"), line.number("load"), line.number("displacement"));
                    case "finding" -> finding(line);
                    case "end" -> ending(line);
                    default -> null;
                });
    }

    private static @Nullable Decision decision(JsonFields line) {
        JsonFields event = line.object("event");
        JsonFields taken = line.object("decision");
        Decision.Transcript transcript = transcript(line);
        return switch (line.text("on")) {
            case "standing" ->
                new Decision.AtEquilibrium(event.integer("increment"), event.number("load"), next(taken), transcript);
            case "iterated" ->
                new Decision.AfterIteration(
                        event.number("residual"), taken.constant("action", Controller.Move.class), transcript);
            case "converged" ->
                new Decision.AfterConvergence(taken.constant("action", Controller.Review.class), transcript);
            case "critical" ->
                new Decision.AtCriticalPoint(
                        event.flag("limit", false),
                        event.number("load"),
                        taken.constant("action", Controller.Path.class),
                        transcript);
            default -> null;
        };
    }

    private static Optional<Controller.Next> next(JsonFields taken) {
        return switch (taken.text("action")) {
            case "halt" -> Optional.of(new Controller.Halt(taken.text("reason")));
            case "attempt" -> plan(taken).map(Controller.Attempt::new);
            default -> Optional.empty();
        };
    }

    /** A part that the journal lacks is as in the plain Newton method. */
    private static Optional<Plan> plan(JsonFields taken) {
        Plan plain = Plan.newton(taken.number("size"));
        Optional<Plan.Control> control = taken.constant("control", plain.control());
        Optional<Plan.Method> method = taken.constant("method", plain.method());
        Optional<Tangent> tangent = taken.constant("tangent", plain.tangent());
        if (Double.isNaN(plain.size()) || control.isEmpty() || method.isEmpty() || tangent.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Plan(
                control.get(),
                plain.size(),
                method.get(),
                tangent.get(),
                taken.flag("lineSearch", plain.lineSearch()),
                taken.flag("mixed", plain.mixed()),
                taken.flag("extrapolate", plain.extrapolate()),
                taken.number("penalty", plain.penalty()),
                taken.flag("seat", plain.seat()),
                taken.flag("coupled", plain.coupled()),
                taken.number("slipCosine", plain.slipCosine()),
                taken.number("slipShare", plain.slipShare())));
    }

    private static Decision.Transcript transcript(JsonFields line) {
        return new Decision.Transcript(
                line.text("on"),
                line.object("event").values(),
                line.object("decision").values(),
                line.objects("reasons").stream().map(JournalReader::reason).toList());
    }

    private static Reason reason(JsonFields item) {
        return new Reason(
                item.text("choice"),
                item.text("value"),
                item.text("by"),
                item.text("rule"),
                item.text("reason"),
                item.texts("rejected"));
    }

    /** A severity that this release does not know must not pass a gate, so it counts as the gravest. */
    private static JournalEntry.RecordedFinding finding(JsonFields line) {
        return new JournalEntry.RecordedFinding(
                line.text("rule"),
                line.constant("severity", Severity.class).orElse(Severity.ERROR),
                line.number("certainty", 1),
                new Place(line.text("file"), line.integer("line")),
                line.text("message"),
                line.text("advice"),
                line.texts("because"),
                line.text("measured"));
    }

    private static JournalEntry.Ending ending(JsonFields line) {
        return new JournalEntry.Ending(
                line.text("status"),
                line.text("reason"),
                line.number("loadFactor"),
                line.integer("increments"),
                line.integer("iterations"),
                line.integer("factorizations"),
                line.text("units"));
    }
}
