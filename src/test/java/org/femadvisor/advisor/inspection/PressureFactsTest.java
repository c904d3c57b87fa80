package org.femadvisor.advisor.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import org.femadvisor.Decks;
import org.femadvisor.advisor.fact.PressureGap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PressureFactsTest {
    /** Four loaded shells in a row, and an unloaded fifth whose normal has this cosine with theirs. */
    @ParameterizedTest
    @CsvSource({"0.83, 1", "0.81, 0"})
    void aFaceBeyondACreaseIsNoGapInThePressure(double cosine, int gaps) {
        StringBuilder deck = new StringBuilder("*NODE\n");
        for (int station = 0; station <= 5; station++) {
            double x = Math.min(station, 4 + cosine);
            double z = station == 5 ? Math.sqrt(1 - cosine * cosine) : 0;
            deck.append((station + 1) + ", " + x + ", 0, " + z + "\n" + (station + 11) + ", " + x + ", 1, " + z + "\n");
        }
        deck.append("*ELEMENT, TYPE=S4, ELSET=BODY\n");
        for (int element = 1; element <= 5; element++) {
            deck.append(element + ", " + element + ", " + (element + 1) + ", " + (element + 11) + ", " + (element + 10)
                    + "\n");
        }
        deck.append("*ELSET, ELSET=LOADED\n1, 2, 3, 4\n" + Decks.STEEL + "*SHELL SECTION, ELSET=BODY, MATERIAL=M\n0.1\n"
                + Decks.step("*DLOAD\nLOADED, P, 1\n"));
        assertThat(new Inspected(deck.toString()).all(PressureGap.class)).hasSize(gaps);
    }
}
