package org.femadvisor.format.inp.cards.deck;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** A card whose content the model cannot hold. */
public class UnreadCard implements CardReader {
    private final Phase phase;

    public UnreadCard(Phase phase) {
        this.phase = phase;
    }

    @Override
    public final Phase phase() {
        return phase;
    }

    @Override
    public final void read(CardInput card, ModelDraft model) {
        card.skip();
    }
}
