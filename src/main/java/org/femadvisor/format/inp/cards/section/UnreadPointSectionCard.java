package org.femadvisor.format.inp.cards.section;

import org.femadvisor.fem.mesh.Family;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** A property of point elements that the model cannot hold, such as *ROTARY INERTIA. */
public final class UnreadPointSectionCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.SECTIONS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        card.skip();
        new SectionDraft(card, model).assignTo(family -> family == Family.PASSIVE);
    }
}
