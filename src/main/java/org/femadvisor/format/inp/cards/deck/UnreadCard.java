package org.femadvisor.format.inp.cards.deck;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** A card whose content the model cannot hold. */
public record UnreadCard(Phase phase) implements CardReader {
    @Override
    public void read(CardInput card, ModelDraft model) {
        card.skip();
    }
}
