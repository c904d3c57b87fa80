package org.femadvisor.format.inp.cards.deck;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *INCLUDE. Only one that names no file is left as a card. */
public final class IncludeCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.LEFTOVERS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        card.required("INPUT");
    }
}
