package org.femadvisor.advisor;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a deck is solved.
 *
 * @param folder for the results; null for {@code NAME.out} beside the deck
 * @param advised false for the deck's own controls and the classic increment heuristic
 * @param pins solver choices fixed as {@code NAME=VALUE}
 */
public record RunOptions(
        @Nullable Path folder, boolean advised, List<String> pins, ProbeLevel probes, ProgressMonitor monitor) {
    public static final RunOptions DEFAULT =
            new RunOptions(null, true, List.of(), ProbeLevel.AUTO, ProgressMonitor.NONE);

    public RunOptions into(Path other) {
        return new RunOptions(other, advised, pins, probes, monitor);
    }

    public RunOptions withoutAdvice() {
        return new RunOptions(folder, false, pins, probes, monitor);
    }

    public RunOptions withPins(List<String> other) {
        return new RunOptions(folder, advised, other, probes, monitor);
    }

    public RunOptions withProbes(ProbeLevel other) {
        return new RunOptions(folder, advised, pins, other, monitor);
    }

    public RunOptions withMonitor(ProgressMonitor other) {
        return new RunOptions(folder, advised, pins, probes, other);
    }
}
