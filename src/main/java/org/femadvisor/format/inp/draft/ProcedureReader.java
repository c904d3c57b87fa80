package org.femadvisor.format.inp.draft;

import org.femadvisor.fem.model.Procedure;
import org.femadvisor.format.inp.input.CardInput;

/** A reader of a card that says what a step computes. The card is only read in full when its step ends. */
public interface ProcedureReader extends CardReader {
    Procedure.Kind kind(CardInput card);

    Procedure procedure(CardInput card, ModelDraft model);

    /** Whether steps of this keyword find temperatures, even if the core cannot solve them. */
    default boolean conductsHeat() {
        return false;
    }
}
