package org.femadvisor.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.femadvisor.Decks;
import org.femadvisor.advisor.fact.Evidence;
import org.junit.jupiter.api.Test;

class ColdestNodeTest {
    /** The capacity is so small that the bar is always steady. Halfway, its tip has 20 - Q L / (k A) degrees. */
    @Test
    void aTemperatureBelowAbsoluteZeroIsFoundInTheMiddleOfAStep() {
        String deck = Decks.text(Path.of("knowledge-base/validity/below-absolute-zero/wrong.inp"))
                .replace("*SOLID SECTION", "*DENSITY\n1e-6\n*SPECIFIC HEAT\n1e-3\n*SOLID SECTION")
                .replace("*STEP\n", "*AMPLITUDE, NAME=PULSE\n0, 0, 0.5, 1, 1, 0\n*STEP\n")
                .replace("*HEAT TRANSFER, STEADY STATE\n", "*HEAT TRANSFER\n0.1, 1\n")
                .replace("*CFLUX\n", "*CFLUX, AMPLITUDE=PULSE\n");

        DeckReport report = Decks.run(Decks.write(deck));

        assertThat(report.findings())
                .filteredOn(finding -> finding.rule().equals("below-absolute-zero"))
                .flatMap(Finding::evidence)
                .map(Evidence::value)
                .singleElement()
                .satisfies(lowest -> assertThat(lowest).isCloseTo(20 - 4 * 50000.0 * 40 / (45 * 64), within(0.01)));
    }
}
