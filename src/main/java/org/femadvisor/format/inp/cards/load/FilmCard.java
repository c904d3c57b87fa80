package org.femadvisor.format.inp.cards.load;

import org.femadvisor.fem.model.Load;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.DataLine;

/** *FILM and *SFILM. */
public final class FilmCard extends HeatFlowCard {
    public FilmCard(LoadKind kind) {
        super(kind, "F", "F2");
    }

    @Override
    void readFaces(DataLine line, String side, LoadContext context) {
        if (!line.blank(3) && Character.isLetter(line.text(3).charAt(0))) {
            context.card().unread(line.place(), "*FILM PROPERTY");
        } else {
            readExchange(line, side, context, Load.Way.FILM, "FILMAMPLITUDE");
        }
    }
}
