package org.femadvisor.advisor.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.BrickFault;
import org.femadvisor.advisor.fact.BrickForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrickFactsTest {
    /** A beam of twenty nodes, with a stiffener of another size on the first few of them. */
    private static String stiffened(int sharedNodes) {
        String stiffener = IntStream.range(1, sharedNodes)
                .mapToObj(node -> (100 + node) + ", " + node + ", " + (node + 1) + "\n")
                .collect(Collectors.joining());
        return Inspected.beam(19, 190) + "*ELEMENT, TYPE=B31, ELSET=STIFFENER\n" + stiffener
                + "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=RECT\n2, 2\n0, 0, 1\n"
                + "*BEAM SECTION, ELSET=STIFFENER, MATERIAL=M, SECTION=RECT\n1, 4\n0, 0, 1\n";
    }

    private static BrickForm body(Inspected deck) {
        return deck.all(BrickForm.class).stream()
                .filter(form -> form.region().equals("BODY"))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"10, false", "11, true"})
    void knotsAtMoreThanHalfOfTheNodesStiffenTheWholeMember(int knots, boolean stacked) {
        Inspected deck = new Inspected(stiffened(knots));
        assertThat(body(deck).knotShare()).isEqualTo(knots / 20.0);
        assertThat(body(deck).stacked()).isEqualTo(stacked);
        assertThat(deck.all(BrickFault.class).contains(new BrickFault("BODY", "B31", "stacked")))
                .isEqualTo(stacked);
    }

    @Test
    void aChangedLimitMovesTheFactAndTheRuleAlike() {
        Inspected deck = new Inspected(stiffened(10), Map.of("stacked-knots", 0.4), List.of());
        assertThat(body(deck).stacked()).isTrue();
        assertThat(deck.all(BrickFault.class)).contains(new BrickFault("BODY", "B31", "stacked"));
    }
}
