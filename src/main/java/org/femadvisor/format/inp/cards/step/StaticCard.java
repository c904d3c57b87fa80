package org.femadvisor.format.inp.cards.step;

import org.femadvisor.fem.model.Procedure;
import org.femadvisor.format.inp.input.CardInput;

/** *STATIC. */
public final class StaticCard extends ProcedureCard {
    @Override
    public Procedure.Kind kind(CardInput card) {
        return Procedure.Kind.STATIC;
    }
}
