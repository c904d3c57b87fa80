package org.femadvisor.fem.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A step that no method can solve stops with its cause. */
class ObstaclesTest {
    private static String reason(String deck) {
        return new ScriptedController().run(deck).outcome().stop().reason();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NLGEOM"})
    void aContradictionOrALoadOnNothingIsNamedWithItsNode(String parameters) {
        String bar = AxialBar.of(AxialBar.MATERIAL);
        assertThat(reason(bar + "*EQUATION\n2\n2, 1, 1., 3, 1, -1.\n"
                        + AxialBar.statics(parameters, "*BOUNDARY\n2, 1, 1, 1.\n3, 1, 1, 2.\n")))
                .isEqualTo("this constraint contradicts the others at node 2, direction x");
        assertThat(reason(bar + "*NODE\n50, 20, 0, 0\n51, 30, 0, 0\n*EQUATION\n2\n50, 1, 1., 51, 1, -1.\n"
                        + AxialBar.statics(parameters, "*CLOAD\n50, 1, 1.\n")))
                .isEqualTo("no element carries the load at node 51, direction x");
    }

    @Test
    void aNegativeStiffnessIsNoAnswer() {
        assertThat(reason(AxialBar.of("*MATERIAL, NAME=M\n*ELASTIC\n-1000, 0\n") + Decks.step(AxialBar.pull(1))))
                .contains("not positive");
    }
}
