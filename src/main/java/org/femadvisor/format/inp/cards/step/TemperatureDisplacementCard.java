package org.femadvisor.format.inp.cards.step;

import org.femadvisor.fem.model.Procedure;
import org.femadvisor.format.inp.input.CardInput;

/** *COUPLED and *UNCOUPLED TEMPERATURE-DISPLACEMENT. */
public final class TemperatureDisplacementCard extends ProcedureCard {
    @Override
    public Procedure.Kind kind(CardInput card) {
        return card.has("STEADYSTATE") ? Procedure.Kind.STEADY_COUPLED : Procedure.Kind.TRANSIENT_COUPLED;
    }

    @Override
    public boolean conductsHeat() {
        return true;
    }
}
