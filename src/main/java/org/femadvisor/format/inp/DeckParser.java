package org.femadvisor.format.inp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.Spelling;

/** Splits files into cards and follows their includes. */
public final class DeckParser {
    private static final Set<String> DATA_FROM_FILE = Set.of(
            "INCLUDE", "NODE", "ELEMENT", "EQUATION", "AMPLITUDE", "TEMPERATURE", "INITIALCONDITIONS", "TIMEPOINTS");

    /** Both solvers read this many fields of a line. */
    private static final int MOST_FIELDS = 16;

    private final Path main;
    private final Map<Path, SourceFile> edited;
    private final Map<Place, SourceFile> includes = new HashMap<>();
    private final List<SourceFile> files = new ArrayList<>();
    private final List<Card> cards = new ArrayList<>();
    private final List<Deck.Comment> comments = new ArrayList<>();
    private final Remarks remarks = new Remarks();
    private final Deque<Path> open = new ArrayDeque<>();
    private int room = Limits.BYTES;

    private DeckParser(Path main, Map<Path, SourceFile> edited) {
        this.main = main;
        this.edited = edited;
    }

    /** Reads a deck, or refuses it if it is no deck at all or passes a limit. */
    public static Deck parse(Path path) {
        return parse(path, Map.of());
    }

    /** The same with some files taken from memory instead of the disk. */
    public static Deck parse(Path path, Map<Path, SourceFile> edited) {
        DeckParser parser = new DeckParser(path, edited);
        parser.read(path);
        if (parser.cards.isEmpty()
                && parser.remarks.flaws().stream().noneMatch(flaw -> flaw.kind() == Flaw.Kind.UNDEFINED)) {
            throw new Refusal(
                    path + (parser.files.get(0).lineCount() == 0 ? " is empty" : " has no keyword line such as *NODE")
                            + ". Give an Abaqus or CalculiX input deck.");
        }
        return new Deck(
                List.copyOf(parser.files),
                List.copyOf(parser.cards),
                List.copyOf(parser.comments),
                parser.remarks.flaws(),
                parser.includes);
    }

    private SourceFile read(Path path) {
        SourceFile file = edited.containsKey(path) ? edited.get(path) : SourceFile.read(path, room);
        room -= file.length();
        files.add(file);
        open.push(identity(path));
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
        if (!card.keyword().equals("HEADING")) {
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

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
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
        StringBuilder text = new StringBuilder(line.text().substring(1));
        String keyword = Card.canonical(text.toString().split(",", 2)[0]);
        int last = line.number();
        while (line.file().line(last).endsWith(",")
                && last < line.file().lineCount()
                && continues(keyword, line.file().line(last + 1))) {
            text.append(line.file().line(++last));
        }
        if (last > line.number()) {
            form(line.place(), "continued-keyword", "");
        }
        List<String> fields = Line.split(text.toString());
        Map<String, String> parameters = new LinkedHashMap<>();
        for (int i = 1; i < fields.size(); i++) {
            String[] sides = fields.get(i).split("=", 2);
            if (!sides[0].isBlank()) {
                parameters.put(Card.canonical(sides[0]), sides.length > 1 ? sides[1].strip() : "");
            }
        }
        String input = DATA_FROM_FILE.contains(keyword) ? parameters.get("INPUT") : null;
        if (input == null || !keyword.equals("INCLUDE")) {
            cards.add(new Card(
                    line, keyword, "*" + (fields.isEmpty() ? "" : fields.get(0)), parameters, new ArrayList<>()));
        }
        if (input != null) {
            include(line, input);
        }
        return last;
    }

    /** A comma ends many a complete keyword line, so the next line must also look like parameters. */
    private static boolean continues(String keyword, String next) {
        Keyword known = Vocabulary.get().keyword(keyword);
        String first = Card.canonical(next.split(",", 2)[0]);
        return !next.startsWith("*")
                && !keyword.equals("HEADING")
                && (first.contains("=")
                        || (known != null
                                && known.parameters() != null
                                && known.parameters().containsKey(first)));
    }

    private void include(Line line, String written) {
        String name = written.replace("\"", "").replace('\\', '/');
        Optional<Path> found = locate(line.file().path(), name);
        if (found.isEmpty()) {
            String nearest = Spelling.nearest(
                    name.substring(name.lastIndexOf('/') + 1),
                    listing(main.toAbsolutePath().resolveSibling(".")));
            remarks.add(new Flaw(Flaw.Kind.UNDEFINED, line.place(), Role.DECK, "file", name, nearest), name);
            return;
        }
        Path path = found.get();
        if (open.contains(identity(path))) {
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
        if (!identity(path).equals(identity(main.resolveSibling(name)))) {
            form(line.place(), "loose-path", written);
        }
        includes.put(line.place(), read(path));
    }

    /** Looks where the solver would, then beside the including file, and last without regard to case. */
    private Optional<Path> locate(Path including, String name) {
        try {
            List<Path> places = List.of(
                    main.resolveSibling(name).normalize(),
                    including.resolveSibling(name).normalize());
            return Stream.concat(places.stream(), places.stream().map(DeckParser::inAnyCase))
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Path inAnyCase(Path path) {
        if (Files.exists(path) || path.getFileName() == null) {
            return path;
        }
        Path folder = path.getParent() == null ? Path.of("") : inAnyCase(path.getParent());
        return listing(folder.toAbsolutePath()).stream()
                .filter(path.getFileName().toString()::equalsIgnoreCase)
                .findFirst()
                .map(folder::resolve)
                .orElse(path);
    }

    private static List<String> listing(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
