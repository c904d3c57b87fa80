package org.femadvisor.advisor.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.femadvisor.Decks;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Limit;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.format.inp.Reading;

/** The measurements of a deck, with all that the rules conclude from them. */
final class Inspected {
    private static final KnowledgeBase KNOWLEDGE = new KnowledgeBase(null);

    private final List<Fact> facts;

    Inspected(String deck) {
        this(deck, Map.of(), List.of());
    }

    /** With some limits changed, and with the measurements of a solve. */
    Inspected(String deck, Map<String, Double> changed, List<Fact> results) {
        Reading reading = Decks.read(deck);
        assertThat(reading.flaws()).isEmpty();
        List<Limit> limits = KNOWLEDGE.reference().limits(changed);
        List<Fact> given = new ArrayList<>(new Inspection(reading, new Limits(limits)).facts());
        given.addAll(limits);
        given.addAll(KNOWLEDGE.reference().tables());
        given.addAll(KNOWLEDGE.reference().elements(reading.dialect()));
        given.addAll(results);
        try (Reasoning reasoning = KNOWLEDGE.rules().open(RuleBase.Task.DIAGNOSIS)) {
            reasoning.learn(given);
            facts = reasoning.facts(Fact.class);
        }
    }

    <T extends Fact> List<T> all(Class<T> kind) {
        return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    <T extends Fact> T only(Class<T> kind) {
        assertThat(all(kind)).hasSize(1);
        return all(kind).get(0);
    }

    /** Whether a diagnosis has these words in its message. */
    boolean says(String words) {
        return all(Diagnosis.class).stream()
                .anyMatch(diagnosis -> diagnosis.message().contains(words));
    }

    /** A row of B31 along x, with nodes and elements numbered from 1, in the set BODY. */
    static String beam(int elements, double length) {
        StringBuilder cards = new StringBuilder("*NODE, NSET=ALL\n");
        for (int node = 0; node <= elements; node++) {
            cards.append(node + 1).append(", ").append(length * node / elements).append(", 0, 0\n");
        }
        cards.append("*ELEMENT, TYPE=B31, ELSET=BODY\n");
        for (int element = 1; element <= elements; element++) {
            cards.append(element + ", " + element + ", " + (element + 1) + "\n");
        }
        return cards + Decks.STEEL + "*DENSITY\n7.85e-9\n";
    }
}
