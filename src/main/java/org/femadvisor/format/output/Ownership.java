package org.femadvisor.format.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.femadvisor.format.Refusal;

/** Whose a file is, and so whether it may be replaced. */
enum Ownership {
    ABSENT(""),
    OURS(""),
    /** It has all the marks of our own output, but no checksum proves it unchanged. It is set aside, never destroyed. */
    UNRECORDED(""),
    INPUT("is an input"),
    CHANGED("has been changed since FEM Advisor wrote it"),
    FOREIGN("is not known to be FEM Advisor's own, unchanged output"),
    LINK("is a symbolic link"),
    FOLDER("is not a plain file"),
    PROTECTED("is write-protected");

    private final String objection;

    Ownership(String objection) {
        this.objection = objection;
    }

    static Ownership of(Path file, Claims claims, List<Path> inputs) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return ABSENT;
        }
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                return INPUT;
            }
        }
        if (Files.isSymbolicLink(file)) {
            return LINK;
        }
        if (!Files.isRegularFile(file)) {
            return FOLDER;
        }
        Ownership byContent = byContent(file, claims);
        return byContent.replaceable() && !Files.isWritable(file) ? PROTECTED : byContent;
    }

    private static Ownership byContent(Path file, Claims claims) throws IOException {
        if (claims.mention(file.getFileName().toString())) {
            return claims.ownership(file);
        }
        return Page.isNamedLikeOne(file) ? Page.ownership(file) : FOREIGN;
    }

    boolean replaceable() {
        return objection.isEmpty();
    }

    /**
     * Refuses unless the file may be replaced.
     *
     * @param elsewhere how to write somewhere else, such as "choose another folder with --out"
     */
    void demand(Path file, String elsewhere) {
        if (this == INPUT) {
            throw new Refusal("this would overwrite the input " + file + ". Please " + elsewhere + ".");
        }
        if (!replaceable()) {
            throw new Refusal(
                    file + " " + objection + ", so it is not replaced. Move or delete it, or " + elsewhere + ".");
        }
    }
}
