package org.femadvisor.format.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.femadvisor.format.Hashes;
import org.femadvisor.format.Refusal;

/** A folder that one job has locked for writing, with the ledger of the files that are ours in it. */
public final class OutputFolder implements AutoCloseable {
    /** The start of the names of our own hidden files and folders. */
    static final String HIDDEN = ".fem-advisor";

    static final String LEDGER = HIDDEN + "-files";
    static final String ELSEWHERE = "choose another folder with --out";

    /** The contents of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path path;
    private final String job;
    private final List<Path> inputs;
    private final String elsewhere;
    private final Ledger ledger;
    private final Path draft;
    private final Map<String, Ownership> superseded = new LinkedHashMap<>();
    private final Set<Path> scratches = new HashSet<>();

    private OutputFolder(Path ledgerFile, Ledger ledger, String job, List<Path> inputs, String elsewhere) {
        this.path = Optional.ofNullable(ledgerFile.getParent()).orElse(Path.of(""));
        this.ledger = ledger;
        this.job = job;
        this.inputs = inputs;
        this.elsewhere = elsewhere;
        draft = ledgerFile.resolveSibling(ledgerFile.getFileName() + ".part");
    }

    /**
     * Makes the folder and locks it, or refuses.
     *
     * @param job tells this job's files from those of others that share the folder
     * @param inputs files that are never replaced, even if we wrote them
     */
    public static OutputFolder open(Path folder, String job, List<Path> inputs) {
        try {
            return tryOpen(folder.resolve(LEDGER), job, inputs, ELSEWHERE)
                    .orElseThrow(() -> new Refusal(
                            "another run is writing to " + folder + ". Wait until it ends, or " + ELSEWHERE + "."));
        } catch (IOException e) {
            throw Refusal.of("cannot write to", folder, e, "Please " + ELSEWHERE + ".");
        }
    }

    static Optional<OutputFolder> tryOpen(Path ledgerFile, String job, List<Path> inputs, String elsewhere)
            throws IOException {
        Path folder = ledgerFile.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return Ledger.lock(ledgerFile).map(ledger -> new OutputFolder(ledgerFile, ledger, job, inputs, elsewhere));
    }

    /** Whether a folder is one of our hidden ones, which hold nothing of the user's. */
    public static boolean isHidden(Path folder) {
        return String.valueOf(folder.getFileName()).startsWith(HIDDEN + "-");
    }

    public Path path() {
        return path;
    }

    public Refusal failure(IOException cause) {
        return Refusal.of("cannot write to", path, cause, "Please " + elsewhere + ".");
    }

    /** Whether the ledger lists any file of this job. */
    public boolean knowsJob() {
        return !ledger.claims().of(job).isEmpty();
    }

    Ownership ownership(String name) throws IOException {
        return Ownership.of(path.resolve(name), ledger.claims(), inputs);
    }

    /**
     * Refuses unless the job's earlier files, and all that are in its way, may go. It changes nothing.
     *
     * @param needed the names that the job may write
     * @param recognised files that the job is taken to have written earlier, although the ledger does not say so
     */
    public void reserve(Predicate<String> needed, Set<String> recognised) throws IOException {
        Set<String> earlier = Set.copyOf(ledger.claims().of(job));
        for (String name : names(path)) {
            if (!needed.test(name) && !earlier.contains(name) && !recognised.contains(name)) {
                continue;
            }
            Ownership ownership = ownership(name);
            if ((ownership == Ownership.FOREIGN || ownership == Ownership.CHANGED) && recognised.contains(name)) {
                ownership = Ownership.UNRECORDED;
            }
            if (ownership != Ownership.INPUT || needed.test(name)) {
                ownership.demand(path.resolve(name), elsewhere);
                superseded.put(name, ownership);
            }
        }
    }

    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    /** Removes the files that {@link #reserve} has found, and what killed runs have left behind. */
    public void clear() throws IOException {
        noteUnrecorded(superseded.keySet().stream()
                .filter(name -> superseded.get(name) == Ownership.UNRECORDED)
                .toList());
        // The page goes first, since it is what makes the others look current.
        for (Map.Entry<String, Ownership> file : superseded.entrySet().stream()
                .sorted(Comparator.comparing(entry -> !Page.isNamedLikeOne(path.resolve(entry.getKey()))))
                .toList()) {
            Replacement.remove(path.resolve(file.getKey()), file.getValue());
            ledger.forget(file.getKey());
        }
        superseded.clear();
        Files.deleteIfExists(draft);
        for (String name : ledger.claims().of(job)) {
            if (!Files.exists(path.resolve(name))) {
                ledger.forget(name);
            }
        }
        ScratchFolder.removeAbandoned(path, scratches);
    }

    /** Files without a record vouch for each other, so all are noted before the first one goes. */
    void noteUnrecorded(Collection<String> names) throws IOException {
        for (String name : names) {
            Path file = path.resolve(name);
            if (!Page.isNamedLikeOne(file)) {
                long size = Files.size(file);
                ledger.add(Claim.on(name, job, Hashes.of(file, size), size).as(Claim.State.FOUND));
            }
        }
    }

    /** Writes a whole file, which appears in one step. */
    public void write(String name, Content content) throws IOException {
        MessageDigest digest = Hashes.digest();
        Files.deleteIfExists(draft);
        try {
            try (OutputStream out = new BufferedOutputStream(
                    new DigestOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), digest),
                    1 << 16)) {
                content.writeTo(out);
            }
            Ownership ownership = ownership(name);
            ownership.demand(path.resolve(name), elsewhere);
            put(draft, Claim.on(name, job, Hashes.soFar(digest, new byte[0]), Files.size(draft)), ownership);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void put(Path finished, Claim claim, Ownership ownership) throws IOException {
        ledger.add(claim);
        Replacement.move(finished, path.resolve(claim.name()), ownership);
        ledger.add(claim.as(Claim.State.WROTE));
    }

    /** Takes a file for ours, because it holds exactly what we would write. */
    void adopt(String name, byte[] bytes) throws IOException {
        ledger.add(Claim.on(name, job, Hashes.of(bytes), bytes.length).as(Claim.State.WROTE));
    }

    /**
     * Moves in a file from a {@link ScratchFolder}. The work has been done by then, so a name that nobody could foresee
     * and that is taken gets a number, where {@link #write} would refuse.
     */
    public void receive(Path finished, String name) throws IOException {
        Ownership ownership = ownership(name);
        String free = ownership.replaceable()
                ? name
                : Replacement.vacant(path.resolve(name)).getFileName().toString();
        long size = Files.size(finished);
        put(finished, Claim.on(free, job, Hashes.of(finished, size), size), ownership);
    }

    /** Starts a file that is written bit by bit. The {@code trailer} ends it after each flush. */
    public OutputStream grow(String name, String trailer) throws IOException {
        Ownership ownership = ownership(name);
        ownership.demand(path.resolve(name), elsewhere);
        Replacement.remove(path.resolve(name), ownership);
        return new GrowingFile(path.resolve(name), ledger, job, trailer.getBytes(StandardCharsets.UTF_8));
    }

    /** A new, empty place for another program to work in. */
    public ScratchFolder scratch() throws IOException {
        ScratchFolder scratch = new ScratchFolder(path);
        scratches.add(scratch.path());
        return scratch;
    }

    @Override
    public void close() {
        try {
            ledger.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
