package org.femadvisor.benchmark;

import java.io.IOException;
import org.femadvisor.format.output.ScratchFolder;

/** One generated model, with what is timed on it. */
public record BenchmarkModel(String name, Task task, Generator generator) {
    /** What is timed. */
    public enum Task {
        /** A run with and without probes, beside one of CalculiX. */
        COMPARE,
        /** A run without probes. */
        SOLVE,
        CHECK
    }

    /** Gives the text of the deck, and writes the files that it includes to a folder. */
    public interface Generator {
        String deck(ScratchFolder folder) throws IOException;
    }
}
