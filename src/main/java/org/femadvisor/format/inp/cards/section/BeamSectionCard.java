package org.femadvisor.format.inp.cards.section;

import org.femadvisor.format.inp.input.CardInput;

/** *BEAM SECTION. */
public final class BeamSectionCard extends BeamCard {
    @Override
    String shape(CardInput card) {
        return BeamProfiles.shape(card, BeamProfiles.SHAPES);
    }

    @Override
    void readIntegrationPoints(CardInput card) {
        card.dataLine(2).restWithoutEffect(0, "the number of integration points", SectionDraft.OWN_POINTS);
    }
}
