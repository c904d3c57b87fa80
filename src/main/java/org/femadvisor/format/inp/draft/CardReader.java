package org.femadvisor.format.inp.draft;

import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Role;

/** Reads the cards of one keyword. Each deck gets new readers, so a reader may keep state from card to card. */
public interface CardReader {
    Phase phase();

    /** Adds what a card states to the model. Whatever it does not ask of the card is reported as unread. */
    void read(CardInput card, ModelDraft model);

    /** Called at the end of the phase, if the reader has been given a card. */
    default void finish(ModelDraft model) {}

    /** What is at stake if a card cannot be read. It holds for a keyword that has no entry in the knowledge base. */
    default Role role() {
        return phase().role();
    }
}
