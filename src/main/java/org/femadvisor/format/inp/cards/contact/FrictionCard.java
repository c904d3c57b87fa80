package org.femadvisor.format.inp.cards.contact;

import org.femadvisor.fem.model.Interaction;
import org.femadvisor.format.inp.input.CardInput;

/** *FRICTION. */
public final class FrictionCard extends InteractionOption {
    /** The coefficient that stands in for friction without any slip. */
    private static final double ROUGH = 1e6;

    @Override
    Interaction change(Interaction sofar, CardInput card) {
        boolean elastic = card.abaqus() && !card.has("LAGRANGE") && !card.has("ROUGH");
        if (card.dataLineCount() > 1) {
            card.unread(card.place(), "*FRICTION that varies");
        }
        if (!card.calculix()) {
            card.dataLine(0)
                    .restWithoutEffect(1, "the slip rate, pressure or temperature", "one line holds at all of them");
        }
        double friction = card.has("ROUGH") ? ROUGH : card.dataLine(0).number(0, 0);
        if (friction < 0) {
            card.dataLine(0).malformed(0, card.dataLine(0).text(0), "a coefficient of friction that is not negative");
        }
        double stickSlope = card.calculix() ? card.dataLine(0).number(1, 0) : 0;
        double elasticSlip = elastic ? card.number("ELASTICSLIP", -card.number("SLIPTOLERANCE", 0.005)) : 0;
        return new Interaction(sofar.place(), sofar.law(), sofar.curve(), friction, stickSlope, elasticSlip);
    }
}
