package org.femadvisor.format.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The last step of writing a file, once its ownership allows it. */
final class Replacement {
    private static final String KEPT_FOLDER = OutputFolder.HIDDEN + "-replaced";

    private Replacement() {}

    /** Puts a finished file in place in one step, so that a reader sees the old file or the new one. */
    static void move(Path finished, Path target, Ownership ownership) throws IOException {
        if (ownership == Ownership.UNRECORDED) {
            setAside(target);
        }
        Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
    }

    static void remove(Path file, Ownership ownership) throws IOException {
        if (ownership == Ownership.UNRECORDED) {
            setAside(file);
        } else {
            Files.deleteIfExists(file);
        }
    }

    private static void setAside(Path file) throws IOException {
        Path folder = Files.createDirectories(file.resolveSibling(KEPT_FOLDER));
        Files.move(file, vacant(folder.resolve(file.getFileName() + ".old")));
    }

    /** The path itself if nothing is there, and otherwise the first free one with a number added. */
    static Path vacant(Path path) {
        Path free = path;
        for (int number = 1; Files.exists(free, LinkOption.NOFOLLOW_LINKS); number++) {
            free = path.resolveSibling(path.getFileName() + "." + number);
        }
        return free;
    }
}
