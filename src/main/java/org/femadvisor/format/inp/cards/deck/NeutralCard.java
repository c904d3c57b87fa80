package org.femadvisor.format.inp.cards.deck;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Role;

/** A card that only concerns the deck's own solver. */
public final class NeutralCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.LEFTOVERS;
    }

    @Override
    public Role role() {
        return Role.NEUTRAL;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        card.whollyWithoutEffect("it tunes or documents the deck's own solver");
    }
}
