package org.femadvisor.advisor.steering;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Whoever waits for a run: told of its progress, and asked whether to go on. */
public record Watch(Consumer<String> progress, BooleanSupplier cancelled) {
    public static final Watch NOBODY = new Watch(line -> {}, () -> false);

    /** The reason of a run that was cancelled. */
    public static final String INTERRUPTED = "it was interrupted";
}
