package org.femadvisor.format.inp.cards.material;

import org.femadvisor.format.inp.input.CardInput;

/** An option that changes nothing in what the core computes. */
public final class IneffectiveMaterialOption extends MaterialOption {
    private final String reason;

    public IneffectiveMaterialOption(String reason) {
        this.reason = reason;
    }

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        card.whollyWithoutEffect(reason);
    }
}
