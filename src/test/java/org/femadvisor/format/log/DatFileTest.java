package org.femadvisor.format.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.femadvisor.Decks;
import org.junit.jupiter.api.Test;

class DatFileTest {
    private static DatFile table(String rows) throws IOException {
        return DatFile.read(Decks.write(" displacements (vx,vy,vz) for set TIP and time  0.1E+01\n\n" + rows));
    }

    @Test
    void differencesAreSharesOfTheLargestEntry() throws IOException {
        assertThat(table("1 0.1 0 0\n2 0 4 0\n").deviationFrom(table("1 0 0 0\n2 0 4 0\n")))
                .isCloseTo(0.025, within(1e-12));
    }

    @Test
    void whatIsMissingNeverAgrees() throws IOException {
        assertThat(table("1 1 0 0\n").deviationFrom(table("1 1 0 0\n2 1 0 0\n")))
                .isInfinite();
        assertThat(table("1 1 0 0\n").deviationFrom(DatFile.read(Decks.write(""))))
                .isInfinite();
        assertThat(table("1 NaN NaN NaN\n").deviationFrom(table("1 1 0 0\n"))).isInfinite();
    }
}
