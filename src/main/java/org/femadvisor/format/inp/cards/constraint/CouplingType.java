package org.femadvisor.format.inp.cards.constraint;

import org.femadvisor.fem.model.Constraint;
import org.femadvisor.format.inp.cards.deck.UnreadCard;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.draft.Surface;
import org.femadvisor.format.inp.input.CardInput;

/** The card after *COUPLING, which says how the surface follows the reference node. Alone it stays unread. */
abstract class CouplingType extends UnreadCard {
    /** What *COUPLING states, and the {@link FreedomBits} that the card after it lists. */
    record Coupling(CardInput card, int reference, Surface surface, int freedoms) {}

    CouplingType() {
        super(Phase.LEFTOVERS);
    }

    /** Whether a coupling of these freedoms would change with the axes in which they are given. */
    abstract boolean dependsOnAxes(int freedoms);

    abstract Constraint constraint(Coupling coupling, CardInput option, ModelDraft model);
}
