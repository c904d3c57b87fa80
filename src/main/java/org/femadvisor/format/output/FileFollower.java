package org.femadvisor.format.output;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies what another program appends to its files into an output folder, where it can be watched and outlasts a kill. */
public final class FileFollower implements Closeable {
    private static final class Copy {
        final Path source;
        final String name;

        @Nullable
        OutputStream out;

        long size;

        Copy(Path source, String name) {
            this.source = source;
            this.name = name;
        }
    }

    private final OutputFolder folder;
    private final List<Copy> copies = new ArrayList<>();

    public FileFollower(OutputFolder folder) {
        this.folder = folder;
    }

    /** The source need not exist yet. */
    public void add(Path source, String name) {
        copies.add(new Copy(source, name));
    }

    public void update() throws IOException {
        for (Copy copy : copies) {
            // An empty file is copied too, since a status file shows that there is a job.
            if (copy.out == null || copy.source.toFile().length() > copy.size) {
                catchUp(copy);
            }
        }
    }

    private void catchUp(Copy copy) throws IOException {
        InputStream in;
        try {
            in = new FileInputStream(copy.source.toFile());
        } catch (FileNotFoundException notThereYet) {
            return;
        }
        try (in) {
            OutputStream out = copy.out == null ? folder.grow(copy.name, "") : copy.out;
            copy.out = out;
            copy.size = in.skip(copy.size) + in.transferTo(out);
            out.flush();
        }
    }

    @Override
    public void close() throws IOException {
        for (Copy copy : copies) {
            if (copy.out != null) {
                copy.out.close();
            }
        }
    }
}
