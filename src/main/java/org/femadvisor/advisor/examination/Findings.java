package org.femadvisor.advisor.examination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.Verdict;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.Explains;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.NotChecked;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.advisor.fact.UnitSystem;
import org.femadvisor.advisor.fact.Units;
import org.femadvisor.advisor.fact.Withheld;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Derivation;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.settings.Settings;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Span;
import org.jspecify.annotations.Nullable;

/** Turns the diagnoses that hold in a session into a verdict: settings and waivers applied, consequences and repeats folded. */
public final class Findings {
    /** More findings of one kind than this become one. */
    private static final int LISTED = 3;

    private static final Comparator<Finding> ORDER = Comparator.comparing(
                    (Finding finding) -> finding.consequences().isEmpty() || finding.severity() == Severity.INFO)
            .thenComparing(Finding::severity, Comparator.reverseOrder())
            .thenComparing(Finding::certainty, Comparator.reverseOrder())
            .thenComparing(finding -> finding.place().file())
            .thenComparing(finding -> finding.place().line())
            .thenComparing(Finding::rule)
            .thenComparing(Finding::message);

    /** A finding with what it must share with others to be folded with them. */
    private record Foldable(Finding finding, String kind) {}

    private final Reasoning reasoning;
    private final Function<Place, String> source;
    private final Map<Fact, Span> spans;
    private final Settings settings;
    private final Function<Diagnosis, String> waivers;
    private final @Nullable UnitSystem units;

    /** Many findings rest on the same limits and tables. */
    private final IdentityHashMap<Fact, String> statements = new IdentityHashMap<>();

    Findings(
            Reasoning reasoning,
            Function<Place, String> source,
            Map<Fact, Span> spans,
            Settings settings,
            Function<Diagnosis, String> waivers) {
        this.reasoning = reasoning;
        this.source = source;
        this.spans = spans;
        this.settings = settings;
        this.waivers = waivers;
        units = reasoning.facts(Units.class).stream()
                .map(Units::system)
                .findFirst()
                .orElse(null);
    }

    /** The verdict on facts that come without a deck. */
    public static Verdict withoutDeck(Criteria criteria, List<Fact> facts) {
        try (Reasoning reasoning = criteria.rules().open(RuleBase.Task.DIAGNOSIS)) {
            reasoning.learn(criteria.limits());
            reasoning.learn(criteria.reference().tables());
            reasoning.learn(facts);
            return new Findings(reasoning, place -> "", Map.of(), criteria.settings(), diagnosis -> "").verdict();
        }
    }

    public String inUnits(String text) {
        return Words.inUnits(text, units);
    }

    private Set<Diagnosis> claimed() {
        Set<Diagnosis> open = new LinkedHashSet<>(reasoning.facts(Diagnosis.class));
        reasoning.facts(Withheld.class).forEach(withheld -> open.remove(withheld.diagnosis()));
        open.removeIf(diagnosis -> settings.severity(diagnosis).isEmpty());
        return open;
    }

    /** The remedies of the errors and warnings that are neither waived nor explained by another, gravest first. */
    public List<Remedy> remedies() {
        Set<Diagnosis> open = claimed();
        open.removeIf(diagnosis -> !waivers.apply(diagnosis).isEmpty()
                || settings.severity(diagnosis).orElseThrow() == Severity.INFO);
        Set<Diagnosis> explained = reasoning.facts(Explains.class).stream()
                .filter(link -> open.contains(link.cause()))
                .map(Explains::effect)
                .collect(Collectors.toSet());
        return open.stream()
                .filter(diagnosis -> !explained.contains(diagnosis))
                .sorted(Comparator.comparing(Diagnosis::severity)
                        .reversed()
                        .thenComparing(diagnosis -> diagnosis.place().line()))
                .flatMap(diagnosis -> diagnosis.remedy().stream())
                .toList();
    }

    /** Whether a diagnosis is reported, or what keeps it out. */
    public enum Status {
        REPORTED,
        WAIVED,
        SWITCHED_OFF,
        WITHHELD
    }

    /** What has become of each diagnosis of one id, oldest first. */
    public Map<Diagnosis, Status> statuses(String id) {
        Set<Diagnosis> claimed = claimed();
        Map<Diagnosis, Status> statuses = new LinkedHashMap<>();
        for (Diagnosis diagnosis : reasoning.facts(Diagnosis.class)) {
            if (diagnosis.id().equals(id)) {
                statuses.put(diagnosis, status(diagnosis, claimed));
            }
        }
        return statuses;
    }

    private Status status(Diagnosis diagnosis, Set<Diagnosis> claimed) {
        if (!waivers.apply(diagnosis).isEmpty()) {
            return Status.WAIVED;
        }
        if (settings.severity(diagnosis).isEmpty()) {
            return Status.SWITCHED_OFF;
        }
        return claimed.contains(diagnosis) ? Status.REPORTED : Status.WITHHELD;
    }

    public Verdict verdict() {
        Set<Diagnosis> open = claimed();
        List<Finding> waived = open.stream()
                .filter(diagnosis -> !waivers.apply(diagnosis).isEmpty())
                .map(this::finding)
                .sorted(ORDER)
                .toList();
        open.removeIf(diagnosis -> !waivers.apply(diagnosis).isEmpty());
        Map<Diagnosis, Diagnosis> causeOf = new HashMap<>();
        reasoning.facts(Explains.class).stream()
                .filter(link -> open.contains(link.cause()) && open.contains(link.effect()))
                .sorted(Comparator.comparing(
                                (Explains link) -> link.cause().place().line())
                        .thenComparing(link -> link.effect().place().line()))
                .forEach(link -> {
                    if (!root(link.cause(), causeOf).equals(link.effect())) {
                        causeOf.putIfAbsent(link.effect(), link.cause());
                    }
                });
        Map<Diagnosis, List<Diagnosis>> effects = open.stream()
                .filter(causeOf::containsKey)
                .collect(Collectors.groupingBy(effect -> root(effect, causeOf)));
        List<Foldable> findings = open.stream()
                .filter(diagnosis -> !causeOf.containsKey(diagnosis))
                .map(cause -> foldable(cause, withConsequences(cause, effects.getOrDefault(cause, List.of()))))
                .toList();
        List<NotChecked> notChecked = reasoning.facts(NotChecked.class).stream()
                .sorted(Comparator.comparing((NotChecked gap) -> gap.place().file())
                        .thenComparing(gap -> gap.place().line())
                        .thenComparing(NotChecked::reason))
                .toList();
        return new Verdict(units == null ? "" : units.name(), folded(findings), waived, notChecked);
    }

    private static Diagnosis root(Diagnosis diagnosis, Map<Diagnosis, Diagnosis> causeOf) {
        Diagnosis cause = causeOf.get(diagnosis);
        return cause == null ? diagnosis : root(cause, causeOf);
    }

    /** A cause is as grave as the gravest of its consequences. */
    private Finding withConsequences(Diagnosis cause, List<Diagnosis> effects) {
        Finding finding = finding(cause);
        List<Finding> consequences = folded(effects.stream()
                .map(effect -> foldable(effect, finding(effect)))
                .filter(effect -> effect.finding().severity() != Severity.INFO)
                .toList());
        return finding.with(
                consequences.stream().map(Finding::severity).reduce(finding.severity(), (a, b) -> a.atLeast(b) ? a : b),
                consequences,
                List.of());
    }

    private static Foldable foldable(Diagnosis diagnosis, Finding finding) {
        String kind = diagnosis.foldingKind().isEmpty()
                ? finding.derivation().rule()
                : diagnosis.id() + " " + diagnosis.foldingKind();
        return new Foldable(finding, finding.severity() + kind);
    }

    private static List<Finding> folded(List<Foldable> findings) {
        List<Finding> shown = new ArrayList<>();
        findings.stream()
                .sorted(Comparator.comparing(Foldable::finding, ORDER))
                .collect(Collectors.groupingBy(
                        Foldable::kind, LinkedHashMap::new, Collectors.mapping(Foldable::finding, Collectors.toList())))
                .values()
                .forEach(like -> {
                    Finding first = like.get(0);
                    shown.addAll(
                            like.size() <= LISTED
                                    ? like
                                    : List.of(first.with(
                                            first.severity(), first.consequences(), like.subList(1, like.size()))));
                });
        return shown.stream().sorted(ORDER).toList();
    }

    /** The columns of a flaw that the rule has matched, if they lie on the line of the diagnosis. */
    private @Nullable Span span(Diagnosis diagnosis) {
        return reasoning.origin(diagnosis).stream()
                .flatMap(firing -> firing.premises().stream())
                .flatMap(premise -> Stream.ofNullable(spans.get(premise)))
                .filter(span -> span.place().equals(diagnosis.place()))
                .findFirst()
                .orElse(null);
    }

    private Finding finding(Diagnosis diagnosis) {
        String message = inUnits(diagnosis.message());
        Derivation derivation = Derivation.of(diagnosis, reasoning, this::statement);
        return new Finding(
                diagnosis.id(),
                settings.severity(diagnosis).orElseThrow(),
                diagnosis.certainty(),
                diagnosis.place(),
                span(diagnosis),
                source.apply(diagnosis.place()),
                message.isEmpty() ? diagnosis.id() : Character.toUpperCase(message.charAt(0)) + message.substring(1),
                inUnits(diagnosis.advice()),
                diagnosis.reasons().stream().map(this::inUnits).toList(),
                inUnits(diagnosis.measurement()),
                diagnosis.figures(),
                diagnosis.remedy().filter(remedy -> !remedy.guess()).isPresent(),
                diagnosis.solverOnly(),
                /* consequences= */ List.of(),
                /* others= */ List.of(),
                waivers.apply(diagnosis),
                derivation);
    }

    private String statement(Fact fact) {
        return statements.computeIfAbsent(fact, first -> inUnits(Derivation.describe(first)));
    }
}
