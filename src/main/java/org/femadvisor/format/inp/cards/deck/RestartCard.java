package org.femadvisor.format.inp.cards.deck;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Role;

/** *RESTART. With READ, the deck continues an analysis whose model it does not hold. */
public final class RestartCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.LEFTOVERS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        if (card.has("READ")) {
            card.passOver();
            card.unread(card.place(), Role.DECK, "*RESTART, READ");
        } else {
            new NeutralCard().read(card, model);
        }
    }
}
