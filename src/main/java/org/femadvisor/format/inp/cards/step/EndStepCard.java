package org.femadvisor.format.inp.cards.step;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Role;

/** *END STEP. One that ends no step takes nothing from the model. */
public final class EndStepCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.STEPS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        if (model.steps().inStep()) {
            model.steps().end();
        } else {
            model.steps().addStray(card, Role.OUTPUT);
        }
    }
}
