package org.femadvisor.format.inp.cards.contact;

import org.femadvisor.fem.model.Interaction;
import org.femadvisor.format.inp.cards.deck.UnreadCard;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Role;

/** A card that states a property of the surface interaction before it. One that no interaction takes stays unread. */
abstract class InteractionOption extends UnreadCard {
    static final String OWN_PENALTY = "the rules choose the penalty that enforces hard contact";

    InteractionOption() {
        super(Phase.LEFTOVERS);
    }

    abstract Interaction change(Interaction sofar, CardInput card);

    @Override
    public final Role role() {
        return Role.INTERACTION;
    }
}
