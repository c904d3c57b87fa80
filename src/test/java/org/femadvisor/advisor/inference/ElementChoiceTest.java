package org.femadvisor.advisor.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.fact.Clue;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.ElementChoice;
import org.femadvisor.advisor.fact.ElementNeed;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.inspection.Inspection;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.format.inp.Reading;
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

    /** Two regions, each of one element of a type, with a clue against each. */
    private static Reasoning twoRegions(String type, String section) {
        Reading reading =
                Decks.read(Grid.box("C3D8", new Vec3(1, 1, 1), 1, 1, 1).withSides() + Decks.STEEL
                        + "*ELEMENT, TYPE=" + type + ", ELSET=A\n2, 1, 2, 4, 3\n"
                        + "*ELEMENT, TYPE=" + type + ", ELSET=B\n3, 5, 6, 8, 7\n" + Decks.SECTION
                        + "*" + section + " SECTION, ELSET=A, MATERIAL=M\n0.1\n"
                        + "*" + section + " SECTION, ELSET=B, MATERIAL=M\n0.1\n" + Decks.step(""));
        Reasoning reasoning = KNOWLEDGE.rules().open(RuleBase.Task.CHECK);
        List<Fact> facts = new ArrayList<>(new Inspection(reading, Decks.LIMITS).facts());
        facts.addAll(KNOWLEDGE.reference().limits(Map.of()));
        facts.addAll(KNOWLEDGE.reference().tables());
        facts.addAll(KNOWLEDGE.reference().elements(reading.dialect()));
        facts.add(new Clue("shear-locking", "A", 0.9, ""));
        facts.add(new Clue("shear-locking", "B", 0.9, ""));
        reasoning.learn(facts);
        return reasoning;
    }

    @ParameterizedTest
    @CsvSource({"S4R, SHELL", "CPS4, SOLID"})
    void theReasonsForOneRegionNameNoOther(String type, String section) {
        try (Reasoning reasoning = twoRegions(type, section)) {
            assertThat(reasoning.facts(Diagnosis.class))
                    .filteredOn(diagnosis -> diagnosis.id().equals("shear-locking"))
                    .map(diagnosis -> Derivation.of(diagnosis, reasoning, Derivation::describe)
                            .toString())
                    .hasSize(2)
                    .allMatch(reasons -> reasons.contains("ElementNeed("))
                    .allMatch(reasons -> reasons.contains("Region(name A") != reasons.contains("Region(name B"));
        }
    }
}
