package org.femadvisor.format.inp.cards.load;

import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *CFLUX. */
public final class ConcentratedFluxCard extends LoadCard {
    public ConcentratedFluxCard() {
        super(LoadKind.CONCENTRATED_FLUX);
    }

    @Override
    void readLine(DataLine line, LoadContext context) {
        CardInput card = context.card();
        Magnitude value = context.magnitude(line.number(2));
        if (!line.name(1).matches("|0|11")) {
            card.unread(line.place(), "*CFLUX on freedom " + line.name(1));
        }
        for (int node : context.model().nodes.loaded(line)) {
            context.history().state("" + node, new Load.Heat(line.place(), Load.Way.POINT, node, null, value, value));
        }
    }
}
