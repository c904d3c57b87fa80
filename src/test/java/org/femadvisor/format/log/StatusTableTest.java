package org.femadvisor.format.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.femadvisor.Decks;
import org.junit.jupiter.api.Test;

class StatusTableTest {
    /** CalculiX's .cvg file gives the number of contact elements, and the residual force and flux in percent. */
    @Test
    void anAttemptGetsTheResidualsAndContactChangesOfItsIterations() {
        JobFiles files = new JobFiles(Decks.folder(), "job");
        Decks.write(
                files.file("sta"), " 1 1 1U 3 0. 0. 0.5\n 1 1 2 1 0.25 0.25 0.25\n".getBytes(StandardCharsets.UTF_8));
        Decks.write(
                files.file("cvg"),
                " 1 1 1 1 4 50. 100. 0. 0.\n 1 1 1 2 6 25. 1. 0. 0.\n 1 1 1 3 6 0. 1. 75. 0.\n 1 1 2 1 6 12.5 1. 0. 0.\n"
                        .getBytes(StandardCharsets.UTF_8));
        List<StatusTable.Row> rows = StatusTable.of(files);
        assertThat(rows).map(StatusTable.Row::converged).containsExactly(false, true);
        assertThat(rows).map(StatusTable.Row::residuals).containsExactly(List.of(0.5, 0.25, 0.75), List.of(0.125));
        assertThat(rows).map(StatusTable.Row::switching).containsExactly(1, 0);
    }
}
