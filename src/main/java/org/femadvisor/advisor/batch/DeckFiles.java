package org.femadvisor.advisor.batch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.DeckParser;
import org.femadvisor.format.inp.syntax.SourceFile;
import org.femadvisor.format.output.OutputFolder;
import org.femadvisor.format.output.RunFolder;

/** Finds the decks among files and folders. */
final class DeckFiles {
    private static final Pattern INCLUDE = Pattern.compile("(?i)^\\*[^*].*INPUT\\s*=");

    private final Map<Path, Path> found = new LinkedHashMap<>();
    private final List<DeckReport> unreadable = new ArrayList<>();

    DeckFiles(List<Path> paths) {
        for (Path path : paths) {
            (Files.isDirectory(path) ? below(path) : List.of(path)).forEach(file -> found.putIfAbsent(key(file), file));
        }
    }

    boolean several() {
        return found.size() > 1;
    }

    /** A file that another deck includes is no deck of its own. */
    List<Path> decks() {
        Map<Path, Path> decks = new LinkedHashMap<>(found);
        if (several()) {
            // Where a deck cannot be read, its check reports that.
            Batch.map(List.copyOf(found.values()), DeckFiles::included, (deck, refusal) -> Set.<Path>of())
                    .forEach(decks.keySet()::removeAll);
        }
        return List.copyOf(decks.values());
    }

    /** The folders that could not be listed, or that hold no deck. */
    List<DeckReport> unreadable() {
        return unreadable;
    }

    private static Path key(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** The copies in our own output folders count only if there is nothing else, as when such a folder is named. */
    private List<Path> below(Path folder) {
        int failures = unreadable.size();
        List<Path> all = new ArrayList<>();
        collect(folder, all);
        all.sort(Comparator.naturalOrder());
        if (all.isEmpty() && unreadable.size() == failures) {
            unreadable.add(DeckReport.refused(
                    folder, new Refusal(folder + " holds no .inp file. Give a deck, or a folder with decks in it.")));
        }
        List<Path> originals = all.stream().filter(file -> !isCopy(file)).toList();
        return originals.isEmpty() ? all : originals;
    }

    private void collect(Path folder, List<Path> decks) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !OutputFolder.isHidden(entry)) {
                    collect(entry, decks);
                } else if (entry.toString().matches("(?is).*\\.inp(\\.gz)?") && Files.isRegularFile(entry)) {
                    decks.add(entry);
                }
            }
        } catch (IOException e) {
            noteUnreadable(folder, e);
        } catch (DirectoryIteratorException e) {
            noteUnreadable(folder, Objects.requireNonNull(e.getCause()));
        }
    }

    private void noteUnreadable(Path folder, IOException cause) {
        unreadable.add(DeckReport.refused(folder, Refusal.of("cannot read", folder, cause, "Check its permissions.")));
    }

    private static boolean isCopy(Path file) {
        try {
            return RunFolder.isCopy(file);
        } catch (IOException unknown) {
            return false;
        }
    }

    private static Set<Path> included(Path path) {
        SourceFile file = SourceFile.read(path);
        boolean includes = IntStream.rangeClosed(1, file.lineCount())
                .mapToObj(file::line)
                .anyMatch(line -> line.startsWith("*") && INCLUDE.matcher(line).find());
        return includes
                ? DeckParser.parse(path).files().stream()
                        .skip(1)
                        .map(part -> key(part.path()))
                        .collect(Collectors.toSet())
                : Set.of();
    }
}
