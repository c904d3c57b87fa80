package org.femadvisor.format.inp.cards.deck;

import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Scope;
import org.femadvisor.format.inp.remarks.Role;

/** *INSTANCE: a copy of a part, shifted by the first data line and turned by the second. */
public final class InstanceCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.ASSEMBLY;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {

        DataLine shift = card.dataLine(0);
        DataLine turn = card.dataLine(1);
        shift.atMost(3, 0);
        turn.atMost(7, 0);
        Vec3 axis = turn.vector(3).minus(turn.vector(0));
        double angle = Math.toRadians(turn.number(6, 0));
        if (angle != 0 && axis.norm() == 0) {
            card.malformed(turn.place(), "the same point twice", "two points on the axis of rotation");
        }
        model.assembly.beginInstance(new Scope(
                card.required("NAME") + ".",
                shift.vector(0),
                turn.vector(0),
                axis.unit().times(angle)));
        if (card.has("INSTANCE")) {
            card.unread(card.place(), Role.DECK, "*INSTANCE from another analysis");
        } else {
            model.assembly.copy(card.requiredReference("PART"));
        }
    }
}
