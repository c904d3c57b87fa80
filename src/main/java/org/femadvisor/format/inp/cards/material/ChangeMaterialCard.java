package org.femadvisor.format.inp.cards.material;

import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;

/** CalculiX's *CHANGE MATERIAL. The model has the same materials in all steps, so the card and its options stay unread. */
public final class ChangeMaterialCard extends MaterialOption {

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        card.skip();
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        model.noteMaterialChange();
        card.skip();
    }
}
