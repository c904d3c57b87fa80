package org.femadvisor.format.inp.cards.mesh;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.inp.dialect.Vocabulary;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.NamedSet;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;

/** *ELEMENT. An element's nodes may go on over several lines. */
public final class ElementCard implements CardReader {
    private final Map<String, Mesh.Block> blocks = new HashMap<>();

    @Override
    public Phase phase() {
        return Phase.ELEMENTS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        ElementType type = type(card);
        String name = card.value("ELSET");
        NamedSet set = name.isEmpty() ? null : model.elements.set(card, name);
        // Some writers start a new card for every element.
        Mesh.Block block = blocks.computeIfAbsent(
                card.scope().prefix() + name + "," + type.name(), key -> new Mesh.Block(type, name, card.place()));
        ElementCursor cursor = new ElementCursor(card, model, block);
        while (cursor.readNext()) {
            int element = cursor.addToMesh();
            if (set != null && element >= 0) {
                set.add(element);
            }
        }
    }

    private static ElementType type(CardInput card) {
        Vocabulary vocabulary = Vocabulary.get();
        String name = card.required("TYPE");
        Optional<ElementType> own = vocabulary.element(name, card.dialect());
        Optional<ElementType> foreign = vocabulary.element(name, card.dialect().other());
        if (own.isEmpty() && foreign.isPresent()) {
            card.reference("TYPE").foreign("element type " + name);
        }
        return own.or(() -> foreign).orElseGet(() -> {
            if (name.matches("(V?U|Z)\\d+")) {
                card.unread(card.place(), Role.HOLD, "element type " + name);
            } else if (!name.isEmpty()) {
                int nodes = card.dataLine(0).size() - 1;
                List<String> names = vocabulary.elements(card.dialect()).stream()
                        .filter(type -> type.nodeCount() == nodes || type.nodeCount() > 10)
                        .map(ElementType::name)
                        .toList();
                card.reference("TYPE").flaw(Flaw.Kind.UNKNOWN_VALUE, "*ELEMENT, TYPE", Spelling.nearest(name, names));
            }
            return new ElementType(name, Family.OTHER, Shape.POINTS, 0, Formulation.FULL, false, false, false);
        });
    }
}
