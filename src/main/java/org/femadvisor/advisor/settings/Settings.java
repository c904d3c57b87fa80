package org.femadvisor.advisor.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.inp.syntax.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * A project's choices, from the nearest {@code fem-advisor.yaml} at or above a deck.
 *
 * @param severities by rule id; empty for a rule that is switched off
 */
public record Settings(Map<String, Optional<Severity>> severities, Map<String, Double> limits) {
    private static final String FILE_NAME = "fem-advisor.yaml";
    private static final Settings NONE = new Settings(Map.of(), Map.of());
    private static final int VERSION = 1;

    /**
     * The settings that apply to a deck.
     *
     * @param chosen a file in place of the nearest one, or null
     */
    public static Settings of(Path deck, @Nullable Path chosen, KnowledgeBase knowledge) {
        return Optional.ofNullable(chosen)
                .or(() -> nearest(deck))
                .map(path -> read(path, knowledge))
                .orElse(NONE);
    }

    private static Optional<Path> nearest(Path deck) {
        return Stream.iterate(deck.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve(FILE_NAME))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static Settings read(Path path, KnowledgeBase knowledge) {
        SourceFile file = SourceFile.read(path);
        YamlValue root = YamlValue.parse(
                path.toString(),
                IntStream.rangeClosed(1, file.lineCount()).mapToObj(file::raw).collect(Collectors.joining()));
        root.entries().forEach((key, value) -> demand(key, value, "setting", List.of("version", "rules", "limits")));
        if (!root.get("version").text().isEmpty() && root.get("version").number() > VERSION) {
            throw root.get("version").complaint("these settings need a newer FEM Advisor.");
        }
        Map<String, Optional<Severity>> severities = new HashMap<>();
        root.get("rules").entries().forEach((id, value) -> {
            demandBuiltInOrOwn(id, value, "rule", knowledge.ruleIds(), knowledge);
            String level = value.text().toLowerCase(Locale.ROOT);
            demand(level, value, "level", List.of("off", "info", "warning", "error"));
            severities.put(
                    id,
                    level.equals("off")
                            ? Optional.empty()
                            : Optional.of(Severity.valueOf(level.toUpperCase(Locale.ROOT))));
        });
        Map<String, Double> limits = new TreeMap<>();
        root.get("limits").entries().forEach((name, value) -> {
            demandBuiltInOrOwn(name, value, "limit", knowledge.reference().limitNames(), knowledge);
            limits.put(name, value.number());
        });
        return new Settings(severities, limits);
    }

    /** A name is the team's own if its rules quote it, or if it is no misspelling of a built-in one. */
    private static void demandBuiltInOrOwn(
            String name, YamlValue place, String kind, Collection<String> builtIn, KnowledgeBase knowledge) {
        if (builtIn.contains(name) || knowledge.rules().ownRulesQuote(name)) {
            return;
        }
        String nearest = Spelling.nearest(name, builtIn);
        if (!nearest.isEmpty()) {
            throw unknown(name, place, kind, wayOut(nearest, builtIn));
        }
        if (!knowledge.hasOwnRules()) {
            throw unknown(
                    name,
                    place,
                    kind,
                    "If it belongs to your own rules, pass them with --rules. See docs/pipelines.md.");
        }
    }

    private static void demand(String word, YamlValue place, String kind, Collection<String> known) {
        if (!known.contains(word)) {
            throw unknown(word, place, kind, wayOut(Spelling.nearest(word, known), known));
        }
    }

    private static Refusal unknown(String word, YamlValue place, String kind, String wayOut) {
        return place.complaint("there is no " + kind + " '" + word + "'. " + wayOut);
    }

    private static String wayOut(String nearest, Collection<String> known) {
        if (!nearest.isEmpty()) {
            return "Write " + nearest + ".";
        }
        return "Use one of " + String.join(", ", known) + ".";
    }

    public Optional<Severity> severity(Diagnosis diagnosis) {
        return severities.getOrDefault(diagnosis.id(), Optional.of(diagnosis.severity()));
    }
}
