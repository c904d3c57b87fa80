package org.femadvisor.format.inp.cards.output;

import java.util.Set;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.Reference;

/** *EL PRINT. */
public final class ElementPrintCard extends PrintCard {
    private static final Set<String> PRINTABLE = Set.of("S", "E", "PEEQ", "ENER", "ELSE", "EVOL", "SF", "HFL");

    @Override
    void request(CardInput card, ModelDraft model) {
        noteStress(card, model);
        Reference set = card.reference("ELSET");
        int[] members = members(model.elements, set, model.mesh.elementCount());
        Rows rows = new Rows(
                /* nodal= */ false, set.name().isEmpty() ? "EALL" : set.name(), members, /* gaps= */ new int[0]);
        print(card, model, rows, PRINTABLE);
    }
}
