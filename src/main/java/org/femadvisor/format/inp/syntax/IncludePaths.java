package org.femadvisor.format.inp.syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.femadvisor.format.Spelling;

/** Finds the file that an including line names. */
final class IncludePaths {
    private IncludePaths() {}

    /** Looks where the solver would, then beside the including file, and last without regard to case. */
    static Optional<Path> locate(Path main, Path including, String name) {
        try {
            List<Path> places = List.of(
                    main.resolveSibling(name).normalize(),
                    including.resolveSibling(name).normalize());
            return Stream.concat(places.stream(), places.stream().map(IncludePaths::inAnyCase))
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

    /** One name for all the paths that lead to a file. */
    static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** The file beside the main one whose name is most like that of a missing file, or the empty string. */
    static String nearest(Path main, String name) {
        return Spelling.nearest(
                name.substring(name.lastIndexOf('/') + 1),
                listing(main.toAbsolutePath().resolveSibling(".")));
    }
}
