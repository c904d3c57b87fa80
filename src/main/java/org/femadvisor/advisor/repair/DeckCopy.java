package org.femadvisor.advisor.repair;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.femadvisor.format.inp.syntax.Deck;
import org.femadvisor.format.inp.syntax.SourceFile;
import org.femadvisor.format.output.NamedFiles;
import org.jspecify.annotations.Nullable;

/** Writes an edited deck beside its original: the main file, and a copy of each included file that has changed. */
public final class DeckCopy {
    private static final Pattern INPUT = Pattern.compile("(?i)(INPUT\\s*=\\s*)(\"[^\"]*\"|[^,\\r\\n]*)");

    private final Deck original;
    private final Deck edited;
    private final Path output;
    private final Map<Path, Path> destinations = new HashMap<>();
    private final Map<Path, SourceFile> copies = new LinkedHashMap<>();
    private final StringBuilder diff = new StringBuilder();

    private DeckCopy(Deck original, Deck edited, Path output) {
        this.original = original;
        this.edited = edited;
        this.output = output;
    }

    /** Returns the unified diff. */
    public static String write(Deck original, Deck edited, Path output) {
        DeckCopy copy = new DeckCopy(original, edited, output);
        copy.place(edited.files().get(0));
        Map<String, byte[]> files = new LinkedHashMap<>();
        copy.copies.forEach((path, file) -> files.put(path.getFileName().toString(), file.bytes()));
        destination(original, output).write(files);
        return copy.diff.toString();
    }

    /**
     * The file for the copy. It refuses before any work is done, if it is already known that the copy may not be written.
     *
     * @param chosen null for {@code NAME.fixed.inp} beside the deck
     */
    public static Path reserve(Deck original, @Nullable Path chosen) {
        Path output = chosen != null ? chosen : original.path().resolveSibling(original.name() + ".fixed.inp");
        NamedFiles destination = destination(original, output);
        destination.reserve();
        // The deck's own folder may be read-only, and that does no harm as long as there is nothing to repair.
        if (chosen != null) {
            destination.demandWritableFolder();
        }
        return output;
    }

    private static NamedFiles destination(Deck original, Path output) {
        return new NamedFiles(
                output,
                original.files().stream().map(SourceFile::path).toList(),
                "write the copy elsewhere with the command fix DECK --out FILE");
    }

    private static List<String> lines(SourceFile file) {
        return IntStream.rangeClosed(1, file.lineCount())
                .mapToObj(number -> file.raw(number).stripTrailing())
                .toList();
    }

    /** Decides where a file lives in the copy. One that is unchanged, and whose includes are still found, stays where it is. */
    private Path place(SourceFile file) {
        Path known = destinations.get(file.path());
        if (known != null) {
            return known;
        }
        SourceFile relinked = file.edited((number, raw) -> {
            SourceFile included = edited.includes().get(file.place(number));
            if (included == null) {
                return raw;
            }
            Path there = place(included);
            if (there.equals(included.path()) && folder(output).equals(folder(original.path()))) {
                return raw;
            }
            return INPUT.matcher(raw)
                    .replaceFirst("$1"
                            + Matcher.quoteReplacement(link(there).toString().replace('\\', '/')));
        });
        List<String> before = lines(original.files().stream()
                .filter(old -> old.path().equals(file.path()))
                .findFirst()
                .orElse(file));
        List<String> after = lines(relinked);
        Path destination = output;
        if (!file.path().equals(original.path())) {
            destination = before.equals(after) ? file.path() : freeName(file.path());
        }
        destinations.put(file.path(), destination);
        if (!destination.equals(file.path()) || file.path().equals(original.path())) {
            copies.put(destination, relinked);
            UnifiedDiffUtils.generateUnifiedDiff(
                            file.path().toString(),
                            destination.toString(),
                            before,
                            DiffUtils.diff(before, after, new LineMatching()),
                            1)
                    .forEach(line -> diff.append(line).append('\n'));
        }
        return destination;
    }

    /** The way from the copy to a file. It is absolute where a symbolic link makes ".." lead somewhere else. */
    private Path link(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        Path relative = folder(output).relativize(absolute);
        for (Path folder = folder(output);
                folder != null && !absolute.startsWith(folder);
                folder = folder.getParent()) {
            if (Files.isSymbolicLink(folder)) {
                return absolute;
            }
        }
        return relative;
    }

    private static Path folder(Path file) {
        return file.toAbsolutePath().resolveSibling(".").normalize();
    }

    private Path freeName(Path included) {
        String name = output.getFileName().toString().replaceFirst("(?i)\\.inp$", "") + "."
                + included.getFileName().toString().replaceFirst("(?i)\\.gz$", "");
        return destinations.containsValue(output.resolveSibling(name))
                ? output.resolveSibling(destinations.size() + "." + name)
                : output.resolveSibling(name);
    }
}
