package org.femadvisor.advisor.repair;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.DeckParser;
import org.femadvisor.format.inp.syntax.Card;
import org.femadvisor.format.inp.syntax.Deck;
import org.femadvisor.format.inp.syntax.Line;
import org.femadvisor.format.inp.syntax.SourceFile;

/** Pending changes to the lines of a deck. Making the same one twice, as a part's instances do, makes it once. */
final class Edits {
    private final Deck deck;
    private final Map<Place, List<String>> replaced = new HashMap<>();
    private final Map<Place, Set<List<String>>> appended = new HashMap<>();

    Edits(Deck deck) {
        this.deck = deck;
    }

    boolean isEmpty() {
        return replaced.isEmpty() && appended.isEmpty();
    }

    /** Puts any number of lines in place of one. */
    void replace(Line line, List<String> lines) {
        replaced.put(line.place(), lines);
    }

    /** Rewrites a line's text, keeping its indentation. */
    void change(Line line, UnaryOperator<String> change) {
        List<String> pending = replaced.getOrDefault(
                line.place(), List.of(line.file().raw(line.number()).replaceAll("[\\r\\n\\uFEFF]", "")));
        List<String> changed = pending.stream().map(change).toList();
        if (!changed.equals(pending)) {
            replace(line, changed);
        }
    }

    /** Sets a parameter of a keyword line; an empty value makes it a flag. */
    void setParameter(Card card, String name, String value) {
        String text = name + (value.isEmpty() ? "" : "=" + value);
        if (!card.parameters().containsKey(name)) {
            change(card.line(), line -> line.replaceFirst("(,?)\\s*$", Matcher.quoteReplacement(", " + text) + "$1"));
        }
        keywordLines(card)
                .forEach(line -> change(
                        line,
                        old -> old.replaceFirst(
                                "(?i)((?:^|,)\\s*" + name + "\\s*=\\s*)[^,\\s]*",
                                "$1" + Matcher.quoteReplacement(value.isEmpty() ? "YES" : value))));
    }

    private static Stream<Line> keywordLines(Card card) {
        return Stream.iterate(
                card.line(),
                line -> line.number() <= line.file().lineCount()
                        && (line.equals(card.line())
                                || (line.file().line(line.number() - 1).endsWith(",")
                                        && line.text().contains("="))),
                line -> new Line(line.file(), line.number() + 1));
    }

    /** Adds lines after a card's last one. */
    void append(Card card, List<String> lines) {
        Line last = card.data().isEmpty()
                ? card.line()
                : card.data().get(card.data().size() - 1);
        appended.computeIfAbsent(last.place(), place -> new LinkedHashSet<>()).add(lines);
    }

    /** Numbers as data lines of at most 16 fields. With {@code continued}, every line but the last ends in a comma. */
    static List<String> rows(List<String> fields, boolean continued) {
        List<String> rows = new ArrayList<>();
        for (int from = 0; from < fields.size(); from += 16) {
            rows.add(String.join(", ", fields.subList(from, Math.min(fields.size(), from + 16)))
                    + (continued && from + 16 < fields.size() ? "," : ""));
        }
        return rows;
    }

    /** Within the 20 characters that CalculiX reads. */
    static String number(double value) {
        return Words.digits(value, 12);
    }

    Deck apply() {
        Map<Path, SourceFile> files = new HashMap<>();
        for (SourceFile file : deck.files()) {
            String ending = file.lineCount() > 0 && file.raw(1).endsWith("\r\n") ? "\r\n" : "\n";
            files.put(file.path(), file.edited((number, raw) -> {
                Place place = file.place(number);
                List<String> lines = replaced.get(place);
                String own = lines == null
                        ? raw
                        : (number == 1 && file.marked() ? "\uFEFF" : "")
                                + lines.stream().map(line -> line + ending).collect(Collectors.joining());
                String more = appended.getOrDefault(place, Set.of()).stream()
                        .flatMap(List::stream)
                        .map(line -> line + ending)
                        .collect(Collectors.joining());
                return own
                        + (more.isEmpty() || own.isEmpty() || own.endsWith("\n") || own.endsWith("\r") ? "" : ending)
                        + more;
            }));
        }
        return DeckParser.parse(deck.path(), files);
    }
}
