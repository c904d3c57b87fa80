package org.femadvisor.format.inp.cards.output;

import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *CONTACT PRINT. */
public final class ContactPrintCard extends OutputCard {
    @Override
    void request(CardInput card, ModelDraft model) {
        int frequency = (int) card.number("FREQUENCY", 1);
        for (DataLine line : card.dataLines()) {
            for (int field = 0; field < line.size(); field++) {
                if (!line.name(field).matches("CSTR.*|CPRESS")) {
                    card.unread(line.place(), card.name() + " of " + line.name(field));
                } else {
                    model.steps().output().addContactStress(model.mesh.nodeCount(), frequency);
                }
            }
        }
    }
}
