package org.femadvisor.format.inp.cards.deck;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *END PART and *ASSEMBLY, after which no part is open. */
public final class EndPartCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.ASSEMBLY;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        card.labels("NAME");
        model.assembly.endPart();
    }
}
