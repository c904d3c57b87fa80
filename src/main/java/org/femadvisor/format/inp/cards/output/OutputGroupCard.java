package org.femadvisor.format.inp.cards.output;

import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;

/** *OUTPUT, which heads a group of requests. Abaqus's preselected field output holds the stress. */
public final class OutputGroupCard extends ResultFileCard {
    @Override
    void request(CardInput card, ModelDraft model) {
        if (card.has("FIELD") && card.has("VARIABLE")) {
            model.steps().output().askStress();
        }
        super.request(card, model);
    }
}
