package org.femadvisor.format.inp.cards.material;

import org.femadvisor.format.inp.input.CardInput;

/** *INELASTIC HEAT FRACTION. */
public final class InelasticHeatFractionCard extends MaterialOption {

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        material.heatFraction = card.dataLine(0).number(0, 0.9);
    }
}
