package org.femadvisor.format.inp.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.dialect.Keyword;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Remarks;
import org.femadvisor.format.inp.remarks.Role;
import org.femadvisor.format.inp.syntax.Card;
import org.jspecify.annotations.Nullable;

/** Tells which keyword and parameters a card means, and notes those that are misspelt or of the other dialect. */
public final class Recognition {
    private final Dialect dialect;
    private final Remarks remarks;

    public Recognition(Dialect dialect, Remarks remarks) {
        this.dialect = dialect;
        this.remarks = remarks;
    }

    /** A card of a known keyword. */
    public CardInput of(Card card, Keyword keyword) {
        Map<String, String> parameters = new LinkedHashMap<>();
        CardInput input = new CardInput(card, keyword, parameters, Scope.MODEL, dialect, remarks);
        if (!keyword.dialects().contains(dialect)) {
            input.foreign(card.place(), keyword.name());
        }
        card.parameters().forEach((written, value) -> {
            String name = meant(keyword, written);
            check(input, keyword, written, name, value);
            if (!name.isEmpty()) {
                parameters.put(name, value);
            }
        });
        return input;
    }

    /**
     * A card of an unknown keyword. A misspelt one is read as meant, so that its neighbours can be checked, unless it holds
     * or loads: then it is left out, as a solver would, and the consequences show.
     *
     * @param meant the keyword with the nearest spelling, or null if none is near
     */
    public Optional<CardInput> ofUnknown(Card card, @Nullable Keyword meant) {
        if (meant == null) {
            boolean bare = card.data().isEmpty() && card.parameters().isEmpty();
            noteUnknown(card, bare && dialect == Dialect.CALCULIX ? Role.DEFINITION : Role.DECK, "");
            return Optional.empty();
        }
        Role role = meant.role();
        if (role == Role.HOLD || role == Role.LOAD || role == Role.DECK) {
            noteUnknown(card, role, meant.name());
            return Optional.empty();
        }
        noteUnknown(card, role.affectsAnswer() ? Role.DEFINITION : role, meant.name());
        return Optional.of(of(card, meant));
    }

    private void noteUnknown(Card card, Role loses, String meant) {
        remarks.add(
                new Flaw(Flaw.Kind.UNKNOWN_KEYWORD, card.place(), loses, "keyword", card.written(), meant)
                        .at(card.keywordLine().keyword().span()),
                card.keyword());
    }

    /** The canonical name of the parameter that a written one stands for, or the empty string. */
    static String meant(Keyword keyword, String written) {
        Map<String, Keyword.Parameter> known = keyword.parameters();
        if (known == null || known.containsKey(written)) {
            return written;
        }
        return completion(known.keySet(), written).orElseGet(() -> Spelling.nearest(written, known.keySet()));
    }

    /** The one name that begins with an abbreviation of at least three letters. */
    private static Optional<String> completion(Set<String> names, String written) {
        List<String> longer = names.stream()
                .filter(name -> written.length() > 2 && name.startsWith(written))
                .toList();
        return longer.size() == 1 ? Optional.of(longer.get(0)) : Optional.empty();
    }

    private void check(CardInput card, Keyword keyword, String written, String name, String value) {
        Map<String, Keyword.Parameter> known = keyword.parameters();
        if (known == null) {
            return;
        }
        Keyword.Parameter meant = known.get(name);
        // Abaqus takes any abbreviation that is unique.
        boolean accepted = known.containsKey(written)
                || (dialect == Dialect.ABAQUS
                        && completion(known.keySet(), written).isPresent());
        if (!accepted) {
            Flaw flaw = new Flaw(
                    Flaw.Kind.UNKNOWN_PARAMETER,
                    card.place(),
                    lostByParameter(keyword, meant != null),
                    keyword.name(),
                    written,
                    meant == null ? "" : meant.name());
            remarks.add(flaw.at(card.written().keywordLine().nameSpan(written)), written);
        }
        if (meant != null && !meant.dialects().contains(dialect) && !meant.statesDefault(value)) {
            card.foreign(
                    card.place(),
                    () -> card.written().keywordLine().nameSpan(written),
                    keyword.name() + ", " + meant.name());
        }
    }

    /** CalculiX passes over a parameter that it does not know, which only matters if a real one was meant. */
    private Role lostByParameter(Keyword keyword, boolean misspelt) {
        if (!keyword.role().affectsAnswer()) {
            return keyword.role();
        }
        return !misspelt && dialect == Dialect.CALCULIX ? Role.NEUTRAL : Role.DEFINITION;
    }
}
