package org.femadvisor.advisor.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Limit;
import org.femadvisor.advisor.fact.Reached;
import org.femadvisor.advisor.fact.Words;

/**
 * Finds the condition that kept a rule from firing. For each beginning of its conditions a rule is written that only
 * notes a match, so Drools itself judges them.
 */
public final class RulePrefixes {
    private static final Pattern RULE =
            Pattern.compile("(?ms)^rule \"([^\"]*)\"\\s*(?:^salience -?\\d+\\s*)?^when$(.*?)^then$(.*?)^end$");
    private static final Pattern NAMED_LIMIT = Pattern.compile("(\\$\\w+) : Limit\\(name == \"([\\w-]+)\"\\)");
    private static final Pattern SIMPLE = Pattern.compile("((?:\\$\\w+ : )?([A-Z][\\w.]*))\\((.*)\\)");

    /**
     * A rule's conditions up to and with one of them.
     *
     * @param type of the fact that the last one looks at, if it is a plain pattern
     * @param opens whether the last one only asks for such a fact
     */
    private record Prefix(String rule, String conditions, String last, String type, boolean opens) {}

    private final List<Prefix> prefixes = new ArrayList<>();

    /** From the source of the file that holds a diagnosis's rules. */
    public RulePrefixes(String source) {
        RULE.matcher(source)
                .results()
                .filter(rule -> !rule.group(3).contains("new Explains")
                        && !rule.group(3).contains("new ProbeRequest"))
                .forEach(rule -> add(rule.group(1), rule.group(2)));
    }

    private void add(String rule, String conditions) {
        StringBuilder before = new StringBuilder();
        for (String condition : split(conditions.replaceAll("(?m)^\\s*//.*$", ""), '\n')) {
            Matcher simple = SIMPLE.matcher(condition);
            if (simple.matches() && !condition.contains(" from ")) {
                List<String> tests = split(simple.group(3), ',');
                for (int count = 0; count <= tests.size(); count++) {
                    prefixes.add(new Prefix(
                            rule,
                            before + simple.group(1) + "(" + String.join(", ", tests.subList(0, count)) + ")",
                            count == 0 ? "" : tests.get(count - 1),
                            simple.group(2),
                            count == 0));
                }
            } else {
                prefixes.add(new Prefix(rule, before + condition, condition, "", false));
            }
            before.append(condition).append('\n');
        }
    }

    /** Splits outside brackets and strings. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        for (int at = 0, from = 0, depth = 0; at <= text.length(); at++) {
            char letter = at < text.length() ? text.charAt(at) : separator;
            quoted ^= letter == '"';
            if (!quoted && letter == '(') {
                depth++;
            } else if (!quoted && letter == ')') {
                depth--;
            }
            if (letter == separator && depth == 0 && !quoted) {
                parts.add(text.substring(from, at).strip().replaceAll("\\s+", " "));
                from = at + 1;
            }
        }
        return parts.stream().filter(part -> !part.isEmpty()).toList();
    }

    public String drl() {
        return "package conditions;\nimport org.femadvisor.advisor.fact.*;\nimport java.util.List;\nimport static org.femadvisor.advisor.fact.Words.*;\n"
                + IntStream.range(0, prefixes.size())
                        .mapToObj(k ->
                                "rule \"" + k + "\"\nwhen\n" + prefixes.get(k).conditions()
                                        + "\nthen\ninsertLogical(new Reached(" + k + "));\nend\n")
                        .collect(Collectors.joining());
    }

    /** For each rule, in a session that has the rules of {@link #drl}, how far it got. The nearest misses come first. */
    public List<String> verdicts(Reasoning reasoning) {
        Map<Integer, List<Fact>> matches = new HashMap<>();
        reasoning
                .facts(Reached.class)
                .forEach(reached -> matches.put(
                        reached.index(),
                        reasoning.origin(reached).map(Firing::premises).orElse(List.of())));
        Map<String, Double> progress = new LinkedHashMap<>();
        IntStream.range(0, prefixes.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> prefixes.get(k).rule(), LinkedHashMap::new, Collectors.toList()))
                .forEach((rule, own) -> {
                    int met = (int) own.stream().takeWhile(matches::containsKey).count();
                    progress.put(
                            "\"" + rule + "\" "
                                    + (met == own.size()
                                            ? "fired, but is only one step on the way."
                                            : failure(
                                                    prefixes.get(own.get(met)),
                                                    met == 0
                                                            ? List.of()
                                                            : matches.getOrDefault(own.get(met - 1), List.of()))),
                            met == own.size() ? 0 : (double) met / own.size());
                });
        return progress.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String failure(Prefix failed, List<Fact> matched) {
        if (failed.opens()) {
            return "needs a fact " + failed.type() + ", and there is none.";
        }
        if (failed.type().isEmpty()) {
            return "fails at: " + failed.last();
        }
        List<String> values = new ArrayList<>();
        matched.stream()
                .filter(fact -> fact.getClass().getSimpleName().equals(failed.type()))
                .findFirst()
                .ifPresent(fact -> Derivation.components(fact).forEach((name, value) -> {
                    if (Pattern.compile("(?<![\\w.$\"])" + name + "\\b")
                            .matcher(failed.last())
                            .find()) {
                        values.add(name + " is " + (value.isEmpty() ? "empty" : value));
                    }
                }));
        List<Limit> limits = matched.stream()
                .filter(Limit.class::isInstance)
                .map(Limit.class::cast)
                .filter(limit -> compares(failed, limit))
                .toList();
        limits.forEach(limit -> values.add("the limit " + limit.name() + " is " + Words.number(limit.value())));
        String test = failed.last();
        if (limits.size() > 1) {
            for (MatchResult named :
                    NAMED_LIMIT.matcher(failed.conditions()).results().toList()) {
                test = test.replace(named.group(1) + ".value()", named.group(2));
            }
        }
        return "needs a fact " + failed.type() + " with " + test.replaceAll("\\$\\w+\\.value\\(\\)", "the limit")
                + (values.isEmpty() ? "." : ", but " + String.join(", and ", values) + ".");
    }

    /** Whether the failed test uses a limit. One that the rule looks up by a computed name is taken to be used. */
    private static boolean compares(Prefix failed, Limit limit) {
        String variable = NAMED_LIMIT
                .matcher(failed.conditions())
                .results()
                .filter(named -> named.group(2).equals(limit.name()))
                .map(named -> named.group(1))
                .findFirst()
                .orElse("");
        return failed.last().contains(variable + ".value()");
    }
}
