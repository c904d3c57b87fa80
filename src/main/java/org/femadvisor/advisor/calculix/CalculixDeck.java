package org.femadvisor.advisor.calculix;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.femadvisor.format.inp.syntax.Card;
import org.femadvisor.format.inp.syntax.Deck;
import org.femadvisor.format.inp.syntax.SourceFile;

/** A deck as one file that CalculiX can solve in any folder, with the further files that it reads. */
final class CalculixDeck {
    private static final Pattern INCLUDED = parameter("INPUT");
    private static final Pattern READ = parameter("INPUT|FILE");
    private static final Pattern WRITTEN = parameter("OUTPUT|FILE *NAME");
    private static final Set<String> WRITING_CARDS = Set.of("VIEWFACTOR", "SUBSTRUCTUREMATRIXOUTPUT");
    private static final Set<String> MODAL_CARDS = Set.of("MODALDYNAMIC", "STEADYSTATEDYNAMICS", "COMPLEXFREQUENCY");

    private final Deck deck;
    private final Map<Path, String> linked = new LinkedHashMap<>();
    private final byte[] copy;
    private final byte[] job;

    CalculixDeck(Deck deck) {
        this.deck = deck;
        SourceFile main = deck.files().get(0);
        StringBuilder merged = new StringBuilder();
        merge(main, merged);
        copy = merged.toString().getBytes(main.charset());
        job = Pattern.compile("(?m)^[ \\t]*\\*[^*\\r\\n].*")
                .matcher(merged)
                .replaceAll(line -> Matcher.quoteReplacement(localised(line.group())))
                .getBytes(main.charset());
    }

    private static Pattern parameter(String names) {
        return Pattern.compile("(?i)(?<name>,\\s*(?:" + names + ")\\s*=[ \\t]*)(?<value>\"[^\"]*\"|[^,\\r\\n]*)");
    }

    /** The deck with the text of its includes in their places. Without any it is the same byte for byte. */
    byte[] copy() {
        return copy;
    }

    /** The same, where the files that it reads or writes are all in its own folder. */
    byte[] job() {
        return job;
    }

    /** The files that cards such as *SUBMODEL read, with their names in {@link #job}. */
    Map<Path, String> linked() {
        return linked;
    }

    /** The endings of the files of an earlier job, which CalculiX looks for under this job's name. */
    List<String> inherited() {
        Map<String, Boolean> wanted = Map.of(
                "rin", has("RESTART", "READ"),
                "vwf", has("VIEWFACTOR", "READ"),
                "eig",
                        deck.cards().stream().map(Card::keyword).anyMatch(MODAL_CARDS::contains)
                                && !has("FREQUENCY", "STORAGE"));
        return wanted.keySet().stream().filter(wanted::get).sorted().toList();
    }

    private boolean has(String keyword, String parameter) {
        return deck.cards().stream()
                .anyMatch(card ->
                        card.keyword().equals(keyword) && card.parameters().containsKey(parameter));
    }

    private void merge(SourceFile file, StringBuilder text) {
        for (int number = 1; number <= file.lineCount(); number++) {
            String raw = file.raw(number);
            SourceFile included = raw.indexOf('*') < 0 ? null : deck.includes().get(file.place(number));
            if (included == null) {
                text.append(number == 1 && file.marked() && !text.isEmpty() ? raw.substring(1) : raw);
                continue;
            }
            String line = file.line(number);
            while (!INCLUDED.matcher(line).find() && line.endsWith(",") && number < file.lineCount()) {
                line += file.line(++number);
            }
            text.append("** ").append(line).append('\n');
            if (!keyword(line).equals("INCLUDE")) {
                text.append(INCLUDED.matcher(line).replaceFirst("")).append('\n');
            }
            merge(included, text);
            if (text.charAt(text.length() - 1) != '\n') {
                text.append('\n');
            }
        }
    }

    private static String keyword(String line) {
        return Card.canonical(line.split(",", 2)[0]).substring(1);
    }

    private String localised(String line) {
        String reading = READ.matcher(line)
                .replaceAll(match -> "$1"
                        + Matcher.quoteReplacement(
                                existing(match.group(2)).map(this::linkName).orElse(match.group(2))));
        return WRITING_CARDS.contains(keyword(line))
                ? WRITTEN.matcher(reading)
                        .replaceAll(match -> "$1"
                                + Matcher.quoteReplacement(
                                        match.group(2).replace("\"", "").replaceFirst(".*[/\\\\]", "")))
                : reading;
    }

    private String linkName(Path file) {
        String ending = file.getFileName().toString().replaceFirst("(?s).*?(\\.\\w{1,8})?$", "$1");
        String name = "input-" + (linked.size() + 1) + ending;
        return linked.computeIfAbsent(file, first -> name);
    }

    private Optional<Path> existing(String written) {
        try {
            return Optional.of(
                            deck.path().resolveSibling(written.replace("\"", "").strip()))
                    .filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
