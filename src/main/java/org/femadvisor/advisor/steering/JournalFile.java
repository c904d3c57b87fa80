package org.femadvisor.advisor.steering;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.inp.Flaw;

/** A journal as read back. A last line that a kill has cut short is left out. */
public record JournalFile(Path path, List<YamlValue> lines) {
    public static JournalFile read(Path path) {
        try {
            String text = new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
            List<String> whole =
                    text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
            // JSON is YAML.
            JournalFile journal = new JournalFile(
                    path,
                    IntStream.range(0, whole.size())
                            .mapToObj(k -> YamlValue.parse(path + ", line " + (k + 1), whole.get(k)))
                            .toList());
            double format = journal.first("header")
                    .orElseThrow(() -> new Refusal(path + " is no journal of a run. Run the deck again."))
                    .get("format")
                    .number();
            if (format > Journal.FORMAT) {
                throw new Refusal(path + " has format " + (int) format
                        + ", which is newer than this program. Use a later release.");
            }
            return journal;
        } catch (IOException e) {
            throw Refusal.of("cannot read", path, e, "Run the deck again.");
        }
    }

    public List<YamlValue> all(String type) {
        return lines.stream()
                .filter(line -> line.get("type").text().equals(type))
                .toList();
    }

    public Optional<YamlValue> first(String type) {
        return all(type).stream().findFirst();
    }

    private static Map<String, String> texts(YamlValue value) {
        Map<String, String> texts = new LinkedHashMap<>();
        value.entries().forEach((name, entry) -> texts.put(name, entry.text()));
        return texts;
    }

    private static History.Decision decision(YamlValue line) {
        return new History.Decision(
                line.get("on").text(),
                texts(line.get("event")),
                texts(line.get("decision")),
                line.get("reasons").items().stream()
                        .map(item -> new Reason(
                                item.get("choice").text(),
                                item.get("value").text(),
                                item.get("by").text(),
                                item.get("rule").text(),
                                item.get("reason").text(),
                                item.get("rejected").items().stream()
                                        .map(YamlValue::text)
                                        .toList()))
                        .toList());
    }

    public History history() {
        List<History.Point> path = new ArrayList<>();
        List<List<History.Decision>> attempts = new ArrayList<>();
        IntArrayList steps = new IntArrayList();
        int step = 0;
        for (YamlValue line : lines) {
            String type = line.get("type").text();
            step = type.equals("step") || type.equals("equilibrium")
                    ? (int) line.get("step").number()
                    : step;
            if (type.equals("equilibrium")) {
                path.add(new History.Point(
                        step,
                        line.get("load").number(),
                        line.get("displacement").number(),
                        ""));
            }
            if (type.equals("decision")) {
                History.Decision decision = decision(line);
                if (decision.on().equals("standing") || attempts.isEmpty()) {
                    attempts.add(new ArrayList<>());
                    steps.add(step);
                }
                attempts.get(attempts.size() - 1).add(decision);
                if (decision.on().equals("critical")) {
                    path.add(new History.Point(
                            step,
                            figure(decision, "load"),
                            Double.NaN,
                            line.get("event").get("limit").text().equals("true") ? "limit" : "bifurcation"));
                }
            }
        }
        return new History(
                IntStream.range(0, attempts.size())
                        .mapToObj(k -> trial(steps.get(k), attempts.get(k)))
                        .toList(),
                path,
                all("solver").stream()
                        .map(line -> new History.Attempt(
                                (int) line.get("event").get("step").number(),
                                1,
                                0,
                                true,
                                0,
                                List.of(),
                                List.of(decision(line))))
                        .toList());
    }

    private static double figure(History.Decision decision, String name) {
        return Flaw.number(decision.evidence().getOrDefault(name, ""));
    }

    private static History.Attempt trial(int step, List<History.Decision> decisions) {
        List<Double> residuals = decisions.stream()
                .filter(decision -> decision.on().equals("iterated"))
                .map(decision -> figure(decision, "residual"))
                .toList();
        History.Decision last = decisions.get(decisions.size() - 1);
        return new History.Attempt(
                step,
                (int) figure(decisions.get(0), "increment"),
                figure(decisions.get(0), "load"),
                last.on().equals("critical")
                        || (last.on().equals("converged")
                                && !last.value("action").equals("reject")),
                residuals.size(),
                residuals,
                decisions);
    }
}
