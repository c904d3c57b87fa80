package org.femadvisor.advisor;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How a deck is solved.
 *
 * @param folder for the results; null for {@code NAME.out} beside the deck
 */
public record RunOptions(@Nullable Path folder) {
    public static final RunOptions DEFAULT = new RunOptions(null);
}
