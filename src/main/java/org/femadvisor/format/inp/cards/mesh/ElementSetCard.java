package org.femadvisor.format.inp.cards.mesh;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *ELSET. */
public final class ElementSetCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.SETS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        SetLines.read(card, model.elements, "ELSET");
    }
}
