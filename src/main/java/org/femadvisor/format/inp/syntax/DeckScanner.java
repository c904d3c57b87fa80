package org.femadvisor.format.inp.syntax;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.Span;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Remarks;
import org.femadvisor.format.inp.remarks.Role;
import org.jspecify.annotations.Nullable;

/** Splits files into cards and follows their includes. */
public final class DeckScanner {

    private static final String INPUT = "INPUT";

    /** Both solvers read this many fields of a line. */
    private static final int MOST_FIELDS = 16;

    private final Grammar grammar;
    private final Path main;
    private final Map<Path, SourceFile> edited;
    private final Map<Place, SourceFile> includes = new HashMap<>();
    private final List<SourceFile> files = new ArrayList<>();
    private final List<Card> cards = new ArrayList<>();
    private final List<Deck.Comment> comments = new ArrayList<>();
    private final Remarks remarks = new Remarks();
    private final Deque<Path> open = new ArrayDeque<>();

    /** Whether the data lines of the last card are free text. */
    private boolean freeText;

    private int room = Limits.BYTES;

    private DeckScanner(Grammar grammar, Path main, Map<Path, SourceFile> edited) {
        this.grammar = grammar;
        this.main = main;
        this.edited = edited;
    }

    /**
     * Reads a deck, with the {@code edited} files taken from memory. Refuses it if it is no deck at all or passes a
     * limit.
     */
    public static Deck scan(Grammar grammar, Path path, Map<Path, SourceFile> edited) {
        DeckScanner scanner = new DeckScanner(grammar, path, edited);
        scanner.read(path);
        if (scanner.cards.isEmpty()
                && scanner.remarks.flaws().stream().noneMatch(flaw -> flaw.kind() == Flaw.Kind.UNDEFINED)) {
            throw new Refusal(
                    path + (scanner.files.get(0).lineCount() == 0 ? " is empty" : " has no keyword line such as *NODE")
                            + ". Give an Abaqus or CalculiX input deck.");
        }
        return new Deck(
                List.copyOf(scanner.files),
                List.copyOf(scanner.cards),
                List.copyOf(scanner.comments),
                scanner.remarks.flaws(),
                scanner.includes);
    }

    private SourceFile read(Path path) {
        SourceFile file = edited.containsKey(path) ? edited.get(path) : SourceFile.read(path, room);
        room -= file.length();
        files.add(file);
        open.push(IncludePaths.identity(path));
        noteForm(file);
        List<Line> waiting = new ArrayList<>();
        for (int number = 1; number <= file.lineCount(); number++) {
            Line line = new Line(file, number);
            String text = line.text();
            if (text.startsWith("**")) {
                waiting.add(line);
            } else if (!text.isEmpty()) {
                attach(waiting, line);
                if (text.charAt(0) == '*') {
                    number = keywordLine(line);
                } else if (cards.isEmpty()) {
                    remarks.add(
                            new Flaw(
                                    Flaw.Kind.MISPLACED,
                                    line.place(),
                                    Role.NEUTRAL,
                                    "text",
                                    "before the first keyword",
                                    "start it with ** to make it a comment"),
                            "");
                } else {
                    dataLine(line, text);
                }
            }
        }
        attach(waiting, new Line(file, file.lineCount()));
        open.pop();
        return file;
    }

    private void dataLine(Line line, String text) {
        Card card = cards.get(cards.size() - 1);
        card.data().add(line);
        int commas = 0;
        for (int at = text.indexOf(','); at >= 0 && at + 1 < text.length(); at = text.indexOf(',', at + 1)) {
            commas++;
        }
        if (!freeText) {
            if (commas >= MOST_FIELDS && line.fields().size() > MOST_FIELDS) {
                form(line.place(), "wide-line", "");
            }
            if (text.indexOf('\u00A0') >= 0) {
                form(line.place(), "no-break-space", "");
            }
        }
    }

    private void attach(List<Line> waiting, Line subject) {
        for (Line comment : waiting) {
            comments.add(new Deck.Comment(
                    comment.place(), comment.text().substring(2).strip(), subject.place()));
        }
        waiting.clear();
    }

    private void noteForm(SourceFile file) {
        boolean wide = file.charset().name().startsWith("UTF-16");
        if (wide || (file.marked() && file.lineCount() > 0)) {
            form(file.place(1), wide ? "utf-16" : "byte-order-mark", file.line(1));
        }
        if (file.packed()) {
            form(file.place(1), "gzip", "");
        }
        if (file.lineCount() > 1 && file.raw(1).endsWith("\r")) {
            form(file.place(1), "carriage-returns", "");
        }
    }

    private void form(Place place, String form, String found) {
        remarks.add(new Flaw(Flaw.Kind.FILE_FORM, place, Role.NEUTRAL, form, found, ""), "");
    }

    /** Reads a keyword line with its continuations, and returns the number of the last of them. */
    private int keywordLine(Line line) {
        SourceFile file = line.file();
        String keyword = Card.canonical(line.text().substring(1).split(",", 2)[0]);
        List<Line> lines = new ArrayList<>(List.of(line));
        int last = line.number();
        while (file.line(last).endsWith(",") && last < file.lineCount() && continues(keyword, file.line(last + 1))) {
            lines.add(new Line(file, ++last));
        }
        if (last > line.number()) {
            form(line.place(), "continued-keyword", "");
        }
        KeywordLine written = new KeywordLine(lines);
        Map<String, String> parameters = written.values();
        String input = grammar.hasParameter(keyword, INPUT) ? parameters.get(INPUT) : null;
        if (input == null || !keyword.equals("INCLUDE")) {
            cards.add(new Card(
                    line,
                    last - line.number(),
                    keyword,
                    "*" + written.keywordText(),
                    parameters,
                    input != null,
                    new ArrayList<>()));
            freeText = grammar.takesFreeText(keyword);
        }
        if (input != null) {
            include(line, input, written.valueSpan(INPUT::equals));
        }
        return last;
    }

    /** A comma ends many a complete keyword line, so the next line must also look like parameters. */
    private boolean continues(String keyword, String next) {
        String first = Card.canonical(next.split(",", 2)[0]);
        return !next.startsWith("*")
                && !grammar.takesFreeText(keyword)
                && (first.contains("=") || grammar.hasParameter(keyword, first));
    }

    private void include(Line line, String written, @Nullable Span span) {
        String name = written.replace("\"", "").replace('\\', '/');
        Optional<Path> found = IncludePaths.locate(main, line.file().path(), name);
        if (found.isEmpty()) {
            String nearest = IncludePaths.nearest(main, name);
            remarks.add(new Flaw(Flaw.Kind.UNDEFINED, line.place(), Role.DECK, "file", name, nearest).at(span), name);
            return;
        }
        Path path = found.get();
        if (open.contains(IncludePaths.identity(path))) {
            throw new Refusal(line.place() + ": " + name
                    + " includes itself, directly or through other files. Remove one *INCLUDE.");
        }
        if (open.size() > Limits.INCLUDE_DEPTH || files.size() > Limits.INCLUDES) {
            throw new Refusal(
                    line.place() + ": the includes pass the limit of 32 levels or 10,000 files. Merge some of them.");
        }
        if (written.contains("\\")) {
            form(line.place(), "backslash-path", written);
        }
        if (written.contains(" ")) {
            form(line.place(), "blank-in-path", written);
        }
        if (!IncludePaths.identity(path).equals(IncludePaths.identity(main.resolveSibling(name)))) {
            form(line.place(), "loose-path", written);
        }
        includes.put(line.place(), read(path));
    }
}
