package org.femadvisor.advisor;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.advisor.fact.Trust;
import org.femadvisor.advisor.journal.History;
import org.femadvisor.fem.solver.Outcome;

/**
 * How a solve went.
 *
 * @param peaks the largest results of the last equilibrium, in words
 * @param probes how many experiments the rules asked for; their work is not in the outcome's counts
 */
public record RunSummary(
        Outcome outcome, Path folder, List<String> peaks, int probes, List<Trust> trust, History history) {
    public boolean completed() {
        return outcome.stop() == null;
    }
}
