package org.femadvisor.format.inp.cards.step;

import org.femadvisor.fem.model.Procedure;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *FREQUENCY. */
public final class FrequencyCard extends ModalCard {
    @Override
    public Procedure.Kind kind(CardInput card) {
        return Procedure.Kind.FREQUENCY;
    }

    @Override
    Procedure.ModeRange modes(CardInput card) {
        DataLine line = card.dataLine(0);
        // Abaqus's subspace solver has no lower bound, and gives the upper one second.
        boolean subspace = card.value("EIGENSOLVER").startsWith("SUB");
        double highest = line.positiveOr(subspace ? 1 : 2, Double.POSITIVE_INFINITY);
        int count = line.blank(0) && Double.isFinite(highest) ? ALL_MODES : modeCount(line);
        passOverControls(line, subspace ? 2 : 3);
        double lowest = subspace ? 0 : line.positiveOr(1, 0);
        return new Procedure.ModeRange(count, lowest, highest, /* countsFromFirst= */ card.calculix());
    }
}
