package org.femadvisor.format.inp.cards.step;

import org.femadvisor.fem.model.Procedure;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *BUCKLE. */
public final class BuckleCard extends ModalCard {
    @Override
    public Procedure.Kind kind(CardInput card) {
        return Procedure.Kind.BUCKLE;
    }

    @Override
    Procedure.ModeRange modes(CardInput card) {
        DataLine line = card.dataLine(0);
        boolean lanczos = card.value("EIGENSOLVER").startsWith("LAN");
        int count = modeCount(line);
        if (card.calculix()) {
            passOverControls(line, 1);
        } else {
            // The fields before these bound the factors, and stay unread.
            passOverControls(line, lanczos ? 3 : 2);
        }
        return new Procedure.ModeRange(count, 0, Double.POSITIVE_INFINITY, /* countsFromFirst= */ card.calculix());
    }
}
