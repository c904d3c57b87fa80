package org.femadvisor.format.inp.syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.remarks.Flaw;

/**
 * A deck as it was written.
 *
 * @param files the main file first
 * @param cards in reading order, with includes resolved
 * @param includes the file that each including line brings in
 * @param flaws what was wrong with the files and their includes
 */
public record Deck(
        List<SourceFile> files,
        List<Card> cards,
        List<Comment> comments,
        List<Flaw> flaws,
        Map<Place, SourceFile> includes) {
    /** A comment line without its stars, and the first line after it that is no comment. */
    public record Comment(Place place, String text, Place subject) {}

    public Path path() {
        return files.get(0).path();
    }

    /** The file's name without {@code .inp} and {@code .gz}. */
    public String name() {
        return path().getFileName().toString().replaceFirst("(?i)(\\.inp)?(\\.gz)?$", "");
    }

    /** Whether a path leads to one of the deck's files. */
    public boolean contains(Path path) throws IOException {
        for (SourceFile file : Files.exists(path) ? files : List.<SourceFile>of()) {
            if (Files.isSameFile(path, file.path())) {
                return true;
            }
        }
        return false;
    }

    /** Finds the card that a line belongs to, by the place of its keyword line. Any other line stands for itself. */
    public UnaryOperator<Place> cardFinder() {
        Map<String, TreeMap<Integer, Place>> runs = new HashMap<>();
        for (Card card : cards) {
            SourceFile file = null;
            runs.computeIfAbsent(card.place().file(), name -> new TreeMap<>())
                    .put(card.place().line(), card.place());
            for (Line line : card.data()) {
                if (!line.file().equals(file)) {
                    runs.computeIfAbsent(line.place().file(), name -> new TreeMap<>())
                            .put(line.number(), card.place());
                }
                file = line.file();
            }
        }
        return place -> Optional.ofNullable(runs.get(place.file()))
                .map(starts -> starts.floorEntry(place.line()))
                .map(Map.Entry::getValue)
                .orElse(place);
    }

    /** The text at a place, or nothing. */
    public String textAt(Place place) {
        return files.stream()
                .filter(file -> file.path().toString().equals(place.file())
                        && place.line() >= 1
                        && place.line() <= file.lineCount())
                .findFirst()
                .map(file -> file.line(place.line()))
                .orElse("");
    }
}
