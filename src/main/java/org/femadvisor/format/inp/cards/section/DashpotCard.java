package org.femadvisor.format.inp.cards.section;

import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;

/** *DASHPOT. */
public final class DashpotCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.SECTIONS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        int[] elements = model.elements.members(card.reference("ELSET"));
        boolean directed =
                elements.length > 0 && model.mesh.type(elements[0]).name().matches("DASHPOT\\d");
        Table table = ConstantTables.overTemperature(card, directed ? 1 : 0, 2);
        if (card.has("ORIENTATION")) {
            card.unread(card.place(), "*DASHPOT, ORIENTATION");
        }
        SectionDraft section = new SectionDraft(card, model);
        if (table != null) {
            int[] directions = directed ? EndFreedoms.read(card.dataLine(0), model.mesh.type(elements[0])) : new int[0];
            section.spring(new Section.SpringLaw(directions, /* nonlinear= */ false, table));
        }
        section.assignTo(family -> family == Family.PASSIVE);
    }
}
