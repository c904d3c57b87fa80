package org.femadvisor.advisor.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.Duplicates;
import org.femadvisor.advisor.fact.FlippedNormals;
import org.femadvisor.advisor.fact.Inversion;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verb of a message agrees with the count before it. */
class SingularTest {
    private static final KnowledgeBase KNOWLEDGE = new KnowledgeBase(null);
    private static final Place PLACE = new Place("job.inp", 1);

    @ParameterizedTest
    @CsvSource({
        "1, A has no volume",
        "2, A have no volume",
        "1, B folds over itself",
        "2, B fold over themselves",
        "1, 'C faces against its neighbours (7), so its top'",
        "2, 'C face against their neighbours (7), so their top'",
        "1, 1 element lies on top of another",
        "2, 2 elements lie on top of others"
    })
    void faultyElementsAreOneOrSeveral(int count, String words) {
        try (Reasoning reasoning = KNOWLEDGE.rules().open(RuleBase.Task.CHECK)) {
            reasoning.learn(KNOWLEDGE.reference().tables());
            reasoning.learn(KNOWLEDGE.reference().limits(Map.of()));
            reasoning.learn(List.of(
                    new Inversion("A", PLACE, "flat", count, "7"),
                    new Inversion("B", PLACE, "tangled", count, "7"),
                    new FlippedNormals("C", PLACE, count, "7", false, false),
                    new Duplicates(PLACE, count, true, "7", "8")));
            assertThat(reasoning.facts(Diagnosis.class)).map(Diagnosis::message).anyMatch(text -> text.contains(words));
        }
    }

    @Test
    void oneLineAndOneElementTakeTheSingular() {
        String brick = Grid.box("C3D8", new Vec3(2000, 1, 1), 1, 1, 1).withSides();
        assertThat(Decks.check("stray\n" + brick + Decks.step("")).findings())
                .map(Finding::message)
                .anyMatch(text -> text.contains("1 line before the first keyword belongs to no card"))
                .anyMatch(text -> text.contains("has no section"))
                .anyMatch(text -> text.contains("(100%) has a"));
    }
}
