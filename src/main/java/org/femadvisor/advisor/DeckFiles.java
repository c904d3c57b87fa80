package org.femadvisor.advisor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.DeckParser;
import org.femadvisor.format.inp.SourceFile;

/** Finds the decks among files and folders. */
final class DeckFiles {
    private static final Pattern INCLUDE = Pattern.compile("(?i)^\\*[^*].*INPUT\\s*=");

    private DeckFiles() {}

    /** A file that another deck includes is no deck of its own, unless it is the only one named. */
    static List<Path> among(List<Path> paths) {
        Map<Path, Path> found = new LinkedHashMap<>();
        for (Path path : paths) {
            (Files.isDirectory(path) ? below(path) : List.of(path)).forEach(file -> found.putIfAbsent(key(file), file));
        }
        if (found.size() > 1) {
            Map<Path, Set<Path>> includes =
                    found.values().parallelStream().collect(Collectors.toMap(DeckFiles::key, DeckFiles::included));
            includes.values().forEach(included -> found.keySet().removeAll(included));
        }
        return List.copyOf(found.values());
    }

    private static Path key(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static List<Path> below(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> decks = files.filter(
                            file -> file.toString().matches("(?is).*\\.inp(\\.gz)?") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
            if (decks.isEmpty()) {
                throw new Refusal(folder + " holds no .inp file. Give a deck, or a folder with decks in it.");
            }
            return decks;
        } catch (IOException e) {
            throw Refusal.of("cannot read", folder, e, "Check its permissions.");
        } catch (UncheckedIOException e) {
            throw Refusal.of(
                    "cannot read all of", folder, Objects.requireNonNull(e.getCause()), "Check its permissions.");
        }
    }

    private static Set<Path> included(Path path) {
        try {
            SourceFile file = SourceFile.read(path);
            boolean includes = IntStream.rangeClosed(1, file.lineCount())
                    .mapToObj(file::line)
                    .anyMatch(line ->
                            line.startsWith("*") && INCLUDE.matcher(line).find());
            return includes
                    ? DeckParser.parse(path).files().stream()
                            .skip(1)
                            .map(part -> key(part.path()))
                            .collect(Collectors.toSet())
                    : Set.of();
        } catch (Refusal unreadable) {
            // The check itself reports it.
            return Set.of();
        }
    }
}
