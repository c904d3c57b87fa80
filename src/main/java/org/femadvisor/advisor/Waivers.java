package org.femadvisor.advisor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.WaiverComment;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.Deck;

/** The comments {@code ** fem-advisor: waive RULE: REASON}. Each covers the line below it, or that line's whole card. */
final class Waivers {
    private static final Pattern FORM = Pattern.compile("(?i)fem-advisor:?\\s+waive\\b\\s*([\\w-]*)\\s*[:,]?\\s*(.*)");

    private record Waiver(Deck.Comment comment, String rule, String reason) {}

    private final List<Waiver> all = new ArrayList<>();
    private final Set<Waiver> used = new HashSet<>();
    private final UnaryOperator<Place> cardOf;

    Waivers(Deck deck) {
        for (Deck.Comment comment : deck.comments()) {
            Matcher parts = FORM.matcher(comment.text());
            if (parts.matches()) {
                all.add(new Waiver(comment, parts.group(1).toLowerCase(Locale.ROOT), parts.group(2)));
            }
        }
        cardOf = all.isEmpty() ? UnaryOperator.identity() : deck.cardFinder();
    }

    boolean any() {
        return !all.isEmpty();
    }

    /** The reason for which a diagnosis is waived, or the empty string. */
    String reason(Diagnosis diagnosis) {
        for (Waiver waiver : all) {
            Place subject = waiver.comment().subject();
            if (waiver.rule().equals(diagnosis.id())
                    && !waiver.reason().isEmpty()
                    && (subject.equals(diagnosis.place()) || subject.equals(cardOf.apply(diagnosis.place())))) {
                used.add(waiver);
                return waiver.reason();
            }
        }
        return "";
    }

    /** The waivers as facts, once they have been tried on these diagnoses. */
    List<WaiverComment> facts(List<Diagnosis> diagnoses, Set<String> ruleIds) {
        diagnoses.forEach(this::reason);
        return all.stream()
                .map(waiver -> new WaiverComment(
                        waiver.comment().place(),
                        waiver.rule(),
                        !waiver.reason().isEmpty(),
                        ruleIds.contains(waiver.rule()) || used.contains(waiver),
                        diagnoses.stream()
                                .filter(diagnosis -> diagnosis.id().equals(waiver.rule())
                                        && reason(diagnosis).isEmpty())
                                .map(diagnosis -> diagnosis.place().toString())
                                .findFirst()
                                .orElse(""),
                        used.contains(waiver)))
                .toList();
    }
}
