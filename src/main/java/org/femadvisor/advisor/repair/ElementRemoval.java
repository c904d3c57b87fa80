package org.femadvisor.advisor.repair;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.CardIndex;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.syntax.Line;

/** Removes elements, their numbers in sets, and the cards that are left empty. */
final class ElementRemoval {
    private ElementRemoval() {}

    static void apply(DeckEditor deck, int[] elements) {
        Reading reading = deck.reading();
        Edits edits = deck.edits();
        ElementLines lines = new ElementLines(reading, edits);
        IntHashSet dropped = IntHashSet.from(elements);
        Set<Place> gone = new HashSet<>();
        for (int element : elements) {
            lines.remove(element);
            lines.lines(element).forEach(line -> gone.add(line.place()));
        }
        for (CardIndex.Use use : reading.cardIndex().uses("ELSET")) {
            int[] members = use.elements(use.value("ELSET"));
            for (Line line : use.card().data()) {
                String prefix = use.value("INSTANCE").isEmpty() ? "" : use.value("INSTANCE") + ".";
                List<String> kept = line.fields().stream()
                        .filter(field ->
                                !Arrays.stream(use.elements(prefix + field)).allMatch(dropped::contains))
                        .toList();
                boolean listed = !use.card().parameters().containsKey("GENERATE");
                if (Arrays.stream(members).allMatch(dropped::contains) || (listed && kept.isEmpty())) {
                    edits.replace(line, List.of());
                    gone.add(line.place());
                } else if (listed && kept.size() < line.fields().size()) {
                    edits.replace(line, Edits.rows(kept, false));
                }
            }
        }
        reading.cardIndex().uses("ELEMENT", "ELSET").stream()
                .map(CardIndex.Use::card)
                .filter(card ->
                        !card.data().isEmpty() && card.data().stream().allMatch(line -> gone.contains(line.place())))
                .forEach(card -> edits.replace(card.line(), List.of()));
    }
}
