package org.femadvisor.advisor;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.fem.analysis.Outcome;

/**
 * How a solve went.
 *
 * @param peaks the largest results of the last equilibrium, in words
 */
public record RunSummary(Outcome outcome, Path folder, List<String> peaks) {
    public boolean completed() {
        return outcome.stop() == null;
    }
}
