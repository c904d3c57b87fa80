package org.femadvisor.format.inp.cards.material;

import org.femadvisor.fem.model.Material;
import org.femadvisor.format.inp.input.CardInput;

/** Abaqus's *DAMPING, which belongs to a material. */
public final class DampingCard extends MaterialOption {

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        material.damping = factors(card, material.damping);
    }

    @Override
    boolean standsAlone() {
        return true;
    }

    /** A factor that the card does not give stays as it was. */
    static Material.Damping factors(CardInput card, Material.Damping sofar) {
        card.withoutEffect("it only acts in modal and harmonic steps", "STRUCTURAL", "COMPOSITE");
        return new Material.Damping(card.number("ALPHA", sofar.byMass()), card.number("BETA", sofar.byStiffness()));
    }
}
