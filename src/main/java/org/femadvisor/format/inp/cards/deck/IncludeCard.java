package org.femadvisor.format.inp.cards.deck;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *INCLUDE. Only one whose file has not been looked for is left as a card. */
public final class IncludeCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.LEFTOVERS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        if (!card.required("INPUT").isEmpty()) {
            card.unread(card.place(), "*INCLUDE without the full word INPUT");
        }
    }
}
