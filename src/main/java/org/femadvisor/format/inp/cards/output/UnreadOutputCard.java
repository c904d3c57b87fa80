package org.femadvisor.format.inp.cards.output;

import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;

/** A request for output that the core does not write. */
public final class UnreadOutputCard extends OutputCard {
    @Override
    void request(CardInput card, ModelDraft model) {
        card.skip();
    }
}
