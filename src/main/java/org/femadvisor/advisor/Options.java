package org.femadvisor.advisor;

import java.nio.file.Path;
import org.femadvisor.format.inp.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * How decks are read and judged.
 *
 * @param dialect null to tell it from each deck
 * @param settings null for the nearest {@code fem-advisor.yaml}
 * @param pictured whether reports carry what a picture needs
 */
public record Options(@Nullable Dialect dialect, @Nullable Path settings, FailOn failOn, boolean pictured) {
    public static final Options DEFAULT = new Options(null, null, FailOn.ERROR, false);

    public Options withDialect(@Nullable Dialect other) {
        return new Options(other, settings, failOn, pictured);
    }

    public Options withSettings(@Nullable Path other) {
        return new Options(dialect, other, failOn, pictured);
    }

    public Options withFailOn(FailOn other) {
        return new Options(dialect, settings, other, pictured);
    }

    public Options withoutPicture() {
        return new Options(dialect, settings, failOn, false);
    }
}
