package org.femadvisor.format.inp.cards.contact;

import org.femadvisor.fem.model.Interaction;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Role;

/** A card that states a property of the surface interaction before it. */
abstract class InteractionOption implements CardReader {
    static final String OWN_PENALTY = "the rules choose the penalty that enforces hard contact";

    abstract Interaction change(Interaction sofar, CardInput card);

    @Override
    public final Phase phase() {
        return Phase.LEFTOVERS;
    }

    @Override
    public final Role role() {
        return Role.INTERACTION;
    }

    /** Gets only the cards that no interaction has taken. */
    @Override
    public final void read(CardInput card, ModelDraft model) {
        card.skip();
    }
}
