package org.femadvisor.advisor;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.advisor.journal.History;
import org.femadvisor.format.Refusal;

/**
 * The review of a finished or running job.
 *
 * @param state completed, failed, cut-off, running or unconfirmed; for our own runs completed, stopped or cut-off
 * @param account who ran what, and what was confirmed, in sentences
 */
public record AuditReport(DeckReport result, String solver, String state, List<String> account, History history) {
    public static AuditReport refused(Path path, Refusal refusal) {
        return new AuditReport(DeckReport.refused(path, refusal), "", "", List.of(), History.NONE);
    }
}
