package org.femadvisor.advisor;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code fix} did.
 *
 * @param output null if nothing was changed, and so nothing written
 * @param left the findings whose repair was withdrawn or not tried, each with the reason
 * @param result the report on the copy, or on the original if there is none
 */
public record RepairReport(
        Path original, @Nullable Path output, List<String> applied, List<String> left, String diff, DeckReport result) {
    /** The report of a {@code fix} that wrote nothing. */
    public static RepairReport unchanged(Path original, List<String> left, DeckReport result) {
        return new RepairReport(original, null, List.of(), left, "", result);
    }
}
