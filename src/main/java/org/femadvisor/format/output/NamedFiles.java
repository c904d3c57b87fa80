package org.femadvisor.format.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.format.Hashes;
import org.femadvisor.format.Refusal;

/**
 * A file that is written among the user's own, with any that belong to it. They have a ledger to themselves, so that
 * other commands and other users can write to the same folder at the same time.
 *
 * @param elsewhere how to write somewhere else, such as "choose another file with --out"
 */
public record NamedFiles(Path main, List<Path> inputs, String elsewhere) {
    /** With three bytes to a letter, a longer one would take the ledger's name past the usual limit of 255. */
    private static final int LONGEST_NAME = 70;

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** The ledger serves one job only, which needs no name. */
    private static final String JOB = "";

    private Path ledger() {
        String name = String.valueOf(main.getFileName());
        return main.resolveSibling(
                OutputFolder.HIDDEN + "-" + (name.length() > LONGEST_NAME ? Hashes.of(name) : name) + ".sums");
    }

    /**
     * Refuses now if the main file may not be replaced. A file that no ledger knows has to wait for {@link #write},
     * since it may turn out to be just what we would write. So do the other files, which may not be needed at all.
     */
    public void reserve() {
        try {
            Ownership ownership = Ownership.of(main, Ledger.read(ledger()), inputs);
            if (ownership != Ownership.FOREIGN) {
                ownership.demand(main, elsewhere);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Refuses now if the main file's folder can be neither made nor written to. */
    public void demandWritableFolder() {
        Path folder = main.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (folder != null && !Files.isDirectory(folder)) {
            throw failure(new FileAlreadyExistsException(folder.toString()));
        }
        if (folder != null && !Files.isWritable(folder)) {
            throw failure(new AccessDeniedException(folder.toString()));
        }
    }

    /** Writes files of the main one's folder, in the given order. If one may not be replaced, none is. */
    public void write(Map<String, byte[]> files) {
        try (OutputFolder folder = lock()) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                if (!holdsAlready(folder, file.getKey(), file.getValue())) {
                    folder.ownership(file.getKey()).demand(main.resolveSibling(file.getKey()), elsewhere);
                }
            }
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                if (holdsAlready(folder, file.getKey(), file.getValue())) {
                    folder.adopt(file.getKey(), file.getValue());
                } else {
                    folder.write(file.getKey(), out -> out.write(file.getValue()));
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private boolean holdsAlready(OutputFolder folder, String name, byte[] bytes) throws IOException {
        Path file = main.resolveSibling(name);
        return folder.ownership(name) == Ownership.FOREIGN
                && Files.size(file) == bytes.length
                && Arrays.equals(Files.readAllBytes(file), bytes);
    }

    /** Whoever holds the lock only writes a few files, so waiting is better than refusing. */
    private OutputFolder lock() throws IOException {
        Instant deadline = Instant.now().plus(PATIENCE);
        try {
            while (Instant.now().isBefore(deadline)) {
                Optional<OutputFolder> folder = OutputFolder.tryOpen(ledger(), JOB, inputs, elsewhere);
                if (folder.isPresent()) {
                    return folder.get();
                }
                Thread.sleep(50);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal("another command is writing " + main + ". Wait until it ends, or " + elsewhere + ".");
    }

    private Refusal failure(IOException cause) {
        return Refusal.of("cannot write", main, cause, "Please " + elsewhere + ".");
    }
}
