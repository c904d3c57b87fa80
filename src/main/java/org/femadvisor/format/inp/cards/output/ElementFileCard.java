package org.femadvisor.format.inp.cards.output;

import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;

/** *EL FILE and *ELEMENT OUTPUT. */
public final class ElementFileCard extends ResultFileCard {
    @Override
    void request(CardInput card, ModelDraft model) {
        noteStress(card, model);
        super.request(card, model);
    }
}
