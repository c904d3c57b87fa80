package org.femadvisor.format.inp.cards.step;

import org.femadvisor.fem.model.Procedure;
import org.femadvisor.format.inp.input.CardInput;

/** A procedure that the core does not have. */
public final class UnreadProcedureCard extends ProcedureCard {
    private final boolean conductsHeat;

    public UnreadProcedureCard(boolean conductsHeat) {
        this.conductsHeat = conductsHeat;
    }

    @Override
    public Procedure.Kind kind(CardInput card) {
        return Procedure.Kind.OTHER;
    }

    @Override
    public boolean conductsHeat() {
        return conductsHeat;
    }
}
