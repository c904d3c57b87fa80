package org.femadvisor.advisor.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.advisor.fact.Attempt;
import org.femadvisor.fem.model.Place;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttemptFactsTest {
    @ParameterizedTest
    @CsvSource({"0.19, 0", "0.21, 1", "0.99, 1", "1, 0"})
    void anIncrementIsSlowIfItsResidualsFallAtALinearRate(double rate, int slow) {
        List<Attempt> attempts = List.of(new Attempt(1, 1, 0, 1, true, 8, rate));
        assertThat(AttemptFacts.summary(new Place("job.inp", 1), "core", 1, attempts, true, 1, Decks.LIMITS)
                        .slow())
                .isEqualTo(slow);
    }
}
