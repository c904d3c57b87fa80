package org.femadvisor.format.inp.cards.step;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *STEP. Its parameters are read when the step ends, since their meaning depends on the procedure. */
public final class StepCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.STEPS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        model.steps().begin(card);
    }
}
