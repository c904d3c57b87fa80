package org.femadvisor.advisor;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Whoever waits for a run. It is told of the progress, and asked whether to go on. */
public record ProgressMonitor(Consumer<String> progress, BooleanSupplier cancelled) {
    public static final ProgressMonitor NONE = new ProgressMonitor(line -> {}, () -> false);

    /** The reason of a run that was cancelled. */
    public static final String INTERRUPTED = "it was interrupted";

    /** Shows one line in place of the one before. An empty line clears it. */
    public void show(String line) {
        progress.accept(line);
    }

    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    /** The same monitor, for a part of the work whose lines begin with a label. */
    public ProgressMonitor labelled(String label) {
        return new ProgressMonitor(line -> show(label + ": " + line), cancelled);
    }
}
