package org.femadvisor.format.inp.cards.material;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Role;

/** A card that states a property of the material before it. */
public abstract class MaterialOption implements CardReader {
    static final String NOT_VISCOUS = "it only matters to a viscoelastic material";

    abstract void addTo(MaterialDraft material, CardInput card);

    /** Whether the card also has a meaning outside a material, which the model cannot hold. */
    boolean standsAlone() {
        return false;
    }

    @Override
    public final Phase phase() {
        return Phase.MATERIALS;
    }

    /** Gets only the cards that no material has taken. */
    @Override
    public void read(CardInput card, ModelDraft model) {
        if (model.materialChanged() || standsAlone()) {
            card.skip();
        } else {
            card.misplaced(
                    "outside a material", "put it after a *MATERIAL card, before the first *STEP", Role.MATERIAL);
        }
    }
}
