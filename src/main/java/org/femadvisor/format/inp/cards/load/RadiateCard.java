package org.femadvisor.format.inp.cards.load;

import org.femadvisor.fem.model.Load;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.DataLine;

/** *RADIATE and *SRADIATE: radiation to the surroundings. */
public final class RadiateCard extends HeatFlowCard {
    public RadiateCard(LoadKind kind) {
        super(kind, "R", "R2");
    }

    @Override
    void readFaces(DataLine line, String side, LoadContext context) {
        readExchange(line, side, context, Load.Way.RADIATION, "RADIATIONAMPLITUDE");
    }
}
