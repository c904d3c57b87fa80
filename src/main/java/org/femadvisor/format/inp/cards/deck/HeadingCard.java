package org.femadvisor.format.inp.cards.deck;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *HEADING, whose lines are free text. */
public final class HeadingCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.LEFTOVERS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        card.passOver();
    }
}
