package org.femadvisor.format.inp.cards.step;

import org.femadvisor.fem.model.Procedure;
import org.femadvisor.format.inp.input.CardInput;

/** *DYNAMIC. */
public final class DynamicCard extends ProcedureCard {
    @Override
    public Procedure.Kind kind(CardInput card) {
        return Procedure.Kind.DYNAMIC;
    }

    /** In CalculiX, the values 0 and 1 leave the structure implicit. */
    @Override
    boolean explicit(CardInput card) {
        return card.has("EXPLICIT") && !card.value("EXPLICIT").matches("[01]");
    }
}
