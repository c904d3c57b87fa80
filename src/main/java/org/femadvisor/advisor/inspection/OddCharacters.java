package org.femadvisor.advisor.inspection;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.OddCharacter;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.remarks.Flaw;

/** Names the characters that spreadsheets and word processors put on lines, where those lines have flaws. */
final class OddCharacters {
    private static final Set<Flaw.Kind> UNREADABLE = EnumSet.of(
            Flaw.Kind.MALFORMED,
            Flaw.Kind.UNDEFINED,
            Flaw.Kind.UNKNOWN_KEYWORD,
            Flaw.Kind.UNKNOWN_PARAMETER,
            Flaw.Kind.UNKNOWN_VALUE);

    /** What each look-alike stands for. */
    private static final Map<String, String> MEANT = Map.of(
            ";\uFF0C\uFF1B\u3001\u060C\u201A", ",",
            "\u2212\u2010\u2011\u2012\u2013\u2014\uFE63\uFF0D", "-",
            "\u201C\u201D\u201E", "\"",
            "\uFF0E\u3002", ".",
            "\u2217\uFF0A", "*",
            "\u200B\u2009\u202F\u00AD\u2019", "");

    private OddCharacters() {}

    /** One fact for each such character, at its first place. */
    static List<Fact> of(Reading reading) {
        Map<Integer, OddCharacter> found = new LinkedHashMap<>();
        reading.flaws().stream()
                .filter(flaw -> UNREADABLE.contains(flaw.kind()))
                .map(Flaw::place)
                .distinct()
                .limit(1000)
                .forEach(place -> reading.deck()
                        .textAt(place)
                        .chars()
                        .distinct()
                        .forEach(character -> MEANT.forEach((odd, meant) -> {
                            if (odd.indexOf(character) >= 0) {
                                found.merge(
                                        character,
                                        new OddCharacter(
                                                place, Character.toString(character), name(character), meant, 1),
                                        (first, next) -> new OddCharacter(
                                                first.place(),
                                                first.character(),
                                                first.name(),
                                                meant,
                                                first.count() + 1));
                            }
                        })));
        return List.copyOf(found.values());
    }

    private static String name(int character) {
        return character == ';'
                ? "a semicolon"
                : String.format(
                        Locale.ROOT,
                        "the character U+%04X, %s",
                        character,
                        Character.getName(character).toLowerCase(Locale.ROOT));
    }
}
