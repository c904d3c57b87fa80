package org.femadvisor.fem.expansion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.solver.ClassicController;
import org.femadvisor.fem.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are what CalculiX 2.20 prints for the same decks. */
class ExpansionTest {
    private static double tip(String deck) {
        Model model = Decks.model(deck);
        List<Solution> states = new ArrayList<>();
        assertThat(Expansion.obstacle(model, type -> true)).isEmpty();
        assertThat(Analysis.run(new Elements(Expansion.of(model, type -> true)), new ClassicController(), states::add)
                        .stop())
                .isNull();
        return Decks.displacement(states.get(states.size() - 1), ThinDecks.tip(deck))
                .norm();
    }

    @ParameterizedTest
    @CsvSource({
        "tip, B31, 4, RECT 20 40, 1.06",
        "tip, B31R, 4, RECT 20 40, 0.31408",
        "tip, B32, 2, CIRC 30 20, 0.96524",
        "line, B32R, 3, RECT 20 40, 1.9382",
        "moved clamp, B32, 4, RECT 20 40, 0.0081349",
        "ell, B32R, 4, RECT 20 40, 0.57598",
        "ell far, B32, 4, RECT 20 40, 159.36"
    })
    void beamsGiveCalculixsAnswer(String kind, String type, int count, String section, double expected) {
        assertThat(tip(ThinDecks.beam(kind, type, count, section))).isCloseTo(expected, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "plate, S3, 8, 0.0016077",
        "plate, S4, 8, 0.073179",
        "plate, S4R, 8, 0.0001587",
        "plate, S6, 4, 0.12059",
        "plate, S8, 4, 0.131",
        "plate, S8R, 4, 0.1762",
        "fold, S4, 4, 0.096746",
        "fold, S8R, 4, 0.16429",
        "arch, S8, 3, 0.0154",
        "offset, S4, 4, 0.00014173",
        "fibres, S8R, 4, 0.7425",
        "plastic, S8R, 4, 45.12"
    })
    void shellsGiveCalculixsAnswer(String kind, String type, int count, double expected) {
        assertThat(tip(ThinDecks.shell(kind, type, count))).isCloseTo(expected, withinPercentage(0.1));
    }

    @Test
    void whatTheSolidsCannotTakeOverIsNamed() {
        String deck = ThinDecks.beam("moved clamp", "B32", 4, "RECT 20 40").replace("*STEP", "*STEP, NLGEOM");
        assertThat(Expansion.obstacle(Decks.model(deck), type -> true))
                .hasValueSatisfying(text -> assertThat(text).contains("NLGEOM"));
    }
}
