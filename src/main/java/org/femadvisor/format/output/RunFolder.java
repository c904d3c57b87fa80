package org.femadvisor.format.output;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.femadvisor.format.Hashes;

/**
 * Which files belong to the run of one deck in an output folder. Several decks may share the folder. Each has its own
 * results, and the page and the journal are those of the last run.
 *
 * @param name the deck's, without its ending
 */
public record RunFolder(Path path, String name) {
    public static final String PAGE = "report.html";
    public static final String JOURNAL = "journal.jsonl";

    /** The endings of the files that CalculiX writes for every job, with its console output. */
    public static final List<String> CALCULIX_ENDINGS = List.of("log", "sta", "cvg", "dat", "frd", "12d");

    /** The name of a deck's file, or of any path to it, without {@code .inp} and {@code .gz}. */
    public static String nameOf(String deck) {
        return deck.substring(Math.max(deck.lastIndexOf('/'), deck.lastIndexOf(File.separatorChar)) + 1)
                .replaceFirst("(?i)(\\.inp)?(\\.gz)?$", "");
    }

    /** Whether a deck is the unchanged copy that a run has put beside its results. */
    public static boolean isCopy(Path deck) throws IOException {
        Claims claims = Ledger.read(deck.resolveSibling(OutputFolder.LEDGER));
        String file = deck.getFileName().toString();
        if (claims.mention(file)) {
            return claims.ownership(deck).replaceable();
        }
        RunFolder folder =
                new RunFolder(deck.toAbsolutePath().resolveSibling(".").normalize(), nameOf(file));
        return new UnrecordedRun(folder).ofCalculix("").contains(file);
    }

    /** The file for ParaView that holds a state, counted from 1. */
    public String stateName(int number) {
        return name + "-" + "0".repeat(Math.max(0, 4 - Integer.toString(number).length())) + number + ".vtu";
    }

    private boolean isStateName(String file) {
        return file.matches(Pattern.quote(name) + "-\\d{4,}\\.vtu");
    }

    /** Locks the folder for a solve on the core, or refuses. It removes nothing. The first input is the deck. */
    public OutputFolder reserveForCore(List<Path> inputs) {
        Set<String> files = Set.of(name + ".dat", name + ".frd", name + ".pvd");
        return reserve(inputs, file -> files.contains(file) || isStateName(file));
    }

    /** The same for a solve with CalculiX, which also leaves a copy of the deck if {@code copied}. */
    public OutputFolder reserveForCalculix(List<Path> inputs, boolean copied) {
        return reserve(
                inputs,
                file -> (copied && file.equals(name + ".inp"))
                        || CALCULIX_ENDINGS.stream().anyMatch(ending -> file.equals(name + "." + ending)));
    }

    private OutputFolder reserve(List<Path> inputs, Predicate<String> results) {
        OutputFolder folder = OutputFolder.open(path, name, inputs);
        boolean reserved = false;
        try {
            folder.reserve(results.or(Set.of(PAGE, JOURNAL)::contains), unrecorded(inputs));
            reserved = true;
            return folder;
        } catch (IOException e) {
            throw folder.failure(e);
        } finally {
            if (!reserved) {
                folder.close();
            }
        }
    }

    /** The ledger is the last word on what it knows, unless a release that keeps none has run here since. */
    private Set<String> unrecorded(List<Path> inputs) throws IOException {
        Path page = path.resolve(PAGE);
        Optional<Page.Subject> lastRun =
                Page.subject(page).filter(subject -> subject.folder().isPresent());
        boolean outdated = lastRun.isPresent() && Page.ownership(page) == Ownership.UNRECORDED;
        Claims claims = Ledger.read(path.resolve(OutputFolder.LEDGER));
        UnrecordedRun run = new UnrecordedRun(this);
        Set<String> files = new HashSet<>();
        if (outdated || !claims.mention(JOURNAL)) {
            files.addAll(run.journal());
        }
        if (recorded().isEmpty()
                || (outdated && nameOf(lastRun.orElseThrow().deck()).equals(name))) {
            files.addAll(run.results(inputs.isEmpty() ? "" : Hashes.of(inputs.get(0))));
        }
        return files;
    }

    private List<String> recorded() throws IOException {
        return Ledger.read(path.resolve(OutputFolder.LEDGER)).of(name);
    }

    /** Whether {@code NAME.inp} is there, is not ours and holds these bytes, so that it can stand for our copy. */
    public boolean holdsUsersCopy(byte[] deck, List<Path> inputs) throws IOException {
        Path file = path.resolve(name + ".inp");
        return Files.isRegularFile(file)
                && Hashes.of(file).equals(Hashes.of(deck))
                && !recorded().contains(name + ".inp")
                && !unrecorded(inputs).contains(name + ".inp");
    }

    /** Whether an earlier run of this deck has left results here. */
    public boolean holdsResults() throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        return Stream.concat(recorded().stream(), unrecorded(List.of()).stream())
                .anyMatch(file -> !file.equals(JOURNAL) && Files.exists(path.resolve(file)));
    }

    public void writePage(String html) {
        Page.write(path.resolve(PAGE), html, OutputFolder.ELSEWHERE);
    }

    /** Replaces or removes the page of this deck's last run, if it is there, unchanged and not in use. */
    public void supersedePage(Optional<String> html) throws IOException {
        Optional<OutputFolder> locked =
                OutputFolder.tryOpen(path.resolve(OutputFolder.LEDGER), name, List.of(), OutputFolder.ELSEWHERE);
        if (locked.isEmpty()) {
            return;
        }
        try (OutputFolder folder = locked.get()) {
            Ownership ownership = folder.ownership(PAGE);
            boolean own = Page.subject(path.resolve(PAGE))
                    .filter(subject -> nameOf(subject.deck()).equals(name))
                    .isPresent();
            if (own && ownership.replaceable()) {
                folder.noteUnrecorded(unrecorded(List.of()));
                Replacement.remove(path.resolve(PAGE), ownership);
                html.ifPresent(this::writePage);
            }
        }
    }
}
