package org.femadvisor.advisor.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Waived;
import org.femadvisor.advisor.fact.WaiverComment;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.syntax.Deck;

/** The comments {@code ** fem-advisor: waive RULE: REASON}. Each covers the line below it, or that line's whole card. */
public final class Waivers {
    private static final Pattern FORM = Pattern.compile("(?i)fem-advisor:?\\s+waive\\b\\s*([\\w-]*)\\s*[:,]?\\s*(.*)");

    private record Waiver(Deck.Comment comment, String rule, String reason) {}

    /** What a waiver covers: a rule's findings at a line or card. */
    private record Scope(String rule, Place place) {}

    private final List<Waiver> all = new ArrayList<>();

    /** The index of the first waiver with a reason for each scope. */
    private final Map<Scope, Integer> byScope = new HashMap<>();

    private final Set<Waiver> used = new HashSet<>();
    private final UnaryOperator<Place> cardOf;

    public Waivers(Deck deck) {
        for (Deck.Comment comment : deck.comments()) {
            Matcher parts = FORM.matcher(comment.text());
            if (parts.matches()) {
                Waiver waiver = new Waiver(comment, parts.group(1).toLowerCase(Locale.ROOT), parts.group(2));
                if (!waiver.reason().isEmpty()) {
                    byScope.putIfAbsent(new Scope(waiver.rule(), comment.subject()), all.size());
                }
                all.add(waiver);
            }
        }
        cardOf = all.isEmpty() ? UnaryOperator.identity() : deck.cardFinder();
    }

    public boolean any() {
        return !all.isEmpty();
    }

    /** The reason for which a diagnosis is waived, or the empty string. */
    public String reason(Diagnosis diagnosis) {
        Optional<Waiver> first = Stream.of(diagnosis.place(), cardOf.apply(diagnosis.place()))
                .map(place -> byScope.get(new Scope(diagnosis.id(), place)))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .map(all::get);
        first.ifPresent(used::add);
        return first.map(Waiver::reason).orElse("");
    }

    /** The waivers and what they waive as facts, once they have been tried on these diagnoses. */
    public List<Fact> facts(List<Diagnosis> diagnoses, Set<String> ruleIds) {
        List<Fact> facts = new ArrayList<>();
        Map<String, String> firstReported = new HashMap<>();
        for (Diagnosis diagnosis : diagnoses) {
            if (reason(diagnosis).isEmpty()) {
                firstReported.putIfAbsent(diagnosis.id(), diagnosis.place().toString());
            } else {
                facts.add(new Waived(diagnosis.id(), diagnosis.place()));
            }
        }
        for (Waiver waiver : all) {
            facts.add(new WaiverComment(
                    waiver.comment().place(),
                    waiver.rule(),
                    !waiver.reason().isEmpty(),
                    ruleIds.contains(waiver.rule()) || used.contains(waiver),
                    firstReported.getOrDefault(waiver.rule(), ""),
                    used.contains(waiver)));
        }
        return facts;
    }
}
