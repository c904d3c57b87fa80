package org.femadvisor.advisor;

import java.nio.file.Path;
import org.femadvisor.format.inp.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * How decks are read and judged.
 *
 * @param dialect null to tell it from each deck
 * @param settings null for the nearest {@code fem-advisor.yaml}
 */
public record Options(@Nullable Dialect dialect, @Nullable Path settings, FailOn failOn) {
    public static final Options DEFAULT = new Options(null, null, FailOn.ERROR);
}
