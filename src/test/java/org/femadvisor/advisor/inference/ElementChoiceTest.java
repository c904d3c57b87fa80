package org.femadvisor.advisor.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.femadvisor.advisor.fact.ElementChoice;
import org.femadvisor.advisor.fact.ElementNeed;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shells and beams are chosen from the table of traits, as solids are. */
class ElementChoiceTest {
    private static final KnowledgeBase KNOWLEDGE = new KnowledgeBase(null);

    /** Without a cell the choice is for a new mesh. */
    @ParameterizedTest
    @CsvSource({
        "CALCULIX, shell, quad4, false, S8R",
        "CALCULIX, shell, quad4, true, S8R",
        "CALCULIX, shell, tri3, false, S6",
        "CALCULIX, shell, tri3, true, S6",
        "CALCULIX, shell, '', false, S8R",
        "CALCULIX, beam, line2, false, B31",
        "CALCULIX, beam, line2, true, B32R",
        "CALCULIX, beam, '', false, B32R",
        "ABAQUS, shell, tri3, false, STRI65",
        "ABAQUS, shell, '', false, S4",
        "ABAQUS, beam, line2, false, B31",
        "ABAQUS, beam, '', false, B32",
        "ABAQUS, plane-beam, line2, false, B21"
    })
    void theTypeThatBendsBestOnAMeshWins(Dialect dialect, String family, String cell, boolean quadratic, String best) {
        try (Reasoning reasoning = KNOWLEDGE.rules().open(RuleBase.Task.CHECK)) {
            reasoning.learn(KNOWLEDGE.reference().elements(dialect));
            reasoning.learn(List.of(ElementNeed.of("BODY", dialect.id(), family, cell, quadratic)
                    .inBending(true)));
            assertThat(reasoning.facts(ElementChoice.class))
                    .map(ElementChoice::best)
                    .containsExactly(best);
        }
    }
}
