package org.femadvisor.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Input or output that cannot be handled at all. The message is one line for the user, with a way out. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }

    /** For a failed file operation, such as {@code of("cannot read", path, e, "Check the path.")}. */
    public static Refusal of(String action, Path path, IOException cause, String wayOut) {
        String reason = cause instanceof NoSuchFileException
                ? "no such file or folder"
                : cause instanceof AccessDeniedException
                        ? "permission denied"
                        : cause instanceof FileAlreadyExistsException
                                ? "a file is in the way"
                                : cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return new Refusal(
                action + " " + path + ": " + Objects.requireNonNullElse(reason, "the file is damaged") + ". " + wayOut,
                cause);
    }
}
