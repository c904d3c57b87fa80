package org.femadvisor.format.inp.cards.material;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** CalculiX's *DAMPING, which holds for the whole model. */
public final class ModelDampingCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.MODEL_DAMPING;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        model.physics.damping = DampingCard.factors(card, model.physics.damping);
    }
}
