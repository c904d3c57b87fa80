package org.femadvisor.format.inp.cards.step;

import org.femadvisor.fem.model.Procedure;
import org.femadvisor.format.inp.input.CardInput;

/** *HEAT TRANSFER. */
public final class HeatTransferCard extends ProcedureCard {
    @Override
    public Procedure.Kind kind(CardInput card) {
        if (card.has("FREQUENCY") || card.has("MODALDYNAMIC")) {
            return Procedure.Kind.OTHER;
        }
        return card.has("STEADYSTATE") ? Procedure.Kind.STEADY_HEAT : Procedure.Kind.TRANSIENT_HEAT;
    }

    @Override
    public boolean conductsHeat() {
        return true;
    }

    @Override
    void noteUnread(CardInput card) {
        card.passOver();
        card.unread(card.place(), card.name() + (card.has("FREQUENCY") ? ", FREQUENCY" : ", MODAL DYNAMIC"));
    }
}
