package org.femadvisor.format.inp.cards.step;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.draft.StepSequence;
import org.femadvisor.format.inp.input.CardInput;

/** A card that belongs between *STEP and *END STEP. */
public abstract class StepOption implements CardReader {
    protected abstract void readInStep(CardInput card, ModelDraft model);

    /** Whether it may also stand among the model data. */
    protected boolean allowedBeforeFirstStep() {
        return false;
    }

    @Override
    public final Phase phase() {
        return Phase.STEPS;
    }

    @Override
    public final void read(CardInput card, ModelDraft model) {
        StepSequence steps = model.steps();
        if (steps.inStep() || (steps.beforeFirstStep() && allowedBeforeFirstStep())) {
            readInStep(card, model);
        } else {
            steps.addStray(card, card.role());
        }
    }
}
