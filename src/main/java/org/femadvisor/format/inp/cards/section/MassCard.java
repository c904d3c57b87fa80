package org.femadvisor.format.inp.cards.section;

import org.femadvisor.fem.mesh.Family;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *MASS. */
public final class MassCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.SECTIONS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        new SectionDraft(card, model).measure(card.dataLine(0).number(0)).assignTo(family -> family == Family.PASSIVE);
    }
}
