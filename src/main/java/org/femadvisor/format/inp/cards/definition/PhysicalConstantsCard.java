package org.femadvisor.format.inp.cards.definition;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.draft.PhysicsDraft;
import org.femadvisor.format.inp.input.CardInput;

/** *PHYSICAL CONSTANTS. */
public final class PhysicalConstantsCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.PHYSICAL_CONSTANTS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        PhysicsDraft physics = model.physics;
        physics.absoluteZero = card.number("ABSOLUTEZERO", physics.absoluteZero);
        physics.stefanBoltzmann = card.number("STEFANBOLTZMANN", physics.stefanBoltzmann);
        card.withoutEffect(
                "no step that run solves needs it", "NEWTONGRAVITY", "UNIVERSALGASCONSTANT", "SPLREFERENCEPRESSURE");
    }
}
