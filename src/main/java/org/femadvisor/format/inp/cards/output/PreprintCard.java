package org.femadvisor.format.inp.cards.output;

import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;

/** *PREPRINT. */
public final class PreprintCard extends OutputCard {
    @Override
    void request(CardInput card, ModelDraft model) {
        card.whollyWithoutEffect("run prints no copy of the input");
    }
}
