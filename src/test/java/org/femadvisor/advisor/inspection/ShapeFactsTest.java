package org.femadvisor.advisor.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.femadvisor.Decks;
import org.femadvisor.advisor.fact.PlanePosition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeFactsTest {
    /** A clockwise square whose diagonal is 1, with its second and fourth corners lifted. */
    @ParameterizedTest
    @CsvSource({"0.0009, true", "0.0011, false"})
    void planeElementsHaveASenseOnlyInTheirPlane(double lift, boolean inPlane) {
        Inspected deck = new Inspected("*NODE\n1, 0.5, 0, 0\n2, 0, -0.5, " + lift + "\n3, -0.5, 0, 0\n4, 0, 0.5, "
                + lift + "\n*ELEMENT, TYPE=CPS4, ELSET=BODY\n1, 1, 2, 3, 4\n" + Decks.STEEL + Decks.SECTION);
        assertThat(deck.only(PlanePosition.class).offPlane()).isCloseTo(lift, withinPercentage(0.01));
        assertThat(deck.says("numbered clockwise")).isEqualTo(inPlane);
        assertThat(deck.says("do not lie in the x-y plane")).isEqualTo(!inPlane);
    }
}
