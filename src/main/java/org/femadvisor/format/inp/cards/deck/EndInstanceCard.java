package org.femadvisor.format.inp.cards.deck;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *END INSTANCE and *END ASSEMBLY, after which no instance is open. */
public final class EndInstanceCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.ASSEMBLY;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        model.assembly.endInstance();
    }
}
