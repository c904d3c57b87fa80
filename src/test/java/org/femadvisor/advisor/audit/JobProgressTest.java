package org.femadvisor.advisor.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.log.JobFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The states are those of docs/audit.md. */
class JobProgressTest {
    private static final String STEP = "*STEP, NLGEOM\n*STATIC\n0.5, 2\n*END STEP\n";
    private static final List<Step> STEPS = Decks.model(
                    Grid.box("C3D8", new Vec3(1, 1, 1), 1, 1, 1).withSides() + Decks.STEEL + Decks.SECTION + STEP)
            .steps();

    private static void write(JobFiles files, String ending, String text) {
        Decks.write(files.file(ending), text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "1 1 1 3 2. 2. 2., Job finished, true, false, COMPLETED, 1",
        "1 1 1 3 2. 2. 2., , true, false, COMPLETED, 1",
        "1 1 1 3 2. 2. 2., , false, false, UNCONFIRMED, 1",
        "1 1 1 3 .5 .5 .5, Job finished, true, false, FAILED, 0.25",
        "1 1 1 3 2. 2. 2., *ERROR: too many cutbacks, true, false, FAILED, 1",
        "1 2 1U 9 .5 .5 .1, Job finished, false, false, FAILED, 0.5",
        "1 1 1 3 .5 .5 .5, iteration 1, true, false, RUNNING, 0.25",
        "1 1 1 3 .5 .5 .5, iteration 1, true, true, CUT_OFF, 0.25"
    })
    void theStateFollowsFromTheTableTheLogAndTheDeck(
            String row, String log, boolean withDeck, boolean ended, JobProgress.State state, double reached) {
        JobFiles files = new JobFiles(Decks.folder(), "job");
        write(files, "sta", "SUMMARY OF JOB INFORMATION\n" + row + "\n");
        if (log != null) {
            write(files, "log", log + "\n");
        }
        JobProgress progress = new JobProgress(JobLogs.read(files, ended), withDeck ? STEPS : List.of());
        assertThat(progress.state()).isEqualTo(state);
        assertThat(progress.reached()).isEqualTo(reached);
    }
}
