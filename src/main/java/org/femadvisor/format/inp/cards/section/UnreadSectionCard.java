package org.femadvisor.format.inp.cards.section;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** A section that the model cannot hold. Its elements get an empty one, so that they do not seem to lack a section. */
public final class UnreadSectionCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.SECTIONS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        card.skip();
        if (card.has("ELSET")) {
            new SectionDraft(card, model).assignTo(family -> true);
        }
    }
}
