package org.femadvisor.format.inp.cards.section;

import java.util.Collection;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;

/** *SPRING. */
public final class SpringCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.SECTIONS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        int[] elements = model.elements.members(card.reference("ELSET"));
        boolean directed = elements.length > 0 && model.mesh.family(elements[0]) == Family.SPRING;
        int[] directions = directed ? EndFreedoms.read(card.dataLine(0), model.mesh.type(elements[0])) : new int[2];
        int first = directed ? 1 : 0;
        if (card.calculix()
                && !card.dataLine(first).blank(0)
                && !card.dataLine(first).peek(0).contains(".")) {
            card.convention(
                    card.dataLine(first).place(),
                    "spring-without-point",
                    card.dataLine(first).peek(0));
        }
        Table table;
        if (card.has("NONLINEAR")) {
            Collection<Table> curves = ConstantTables.curves(card, first).values();
            if (curves.size() > 1) {
                card.unread(card.place(), "*SPRING, NONLINEAR over temperature");
            }
            table = curves.stream().findFirst().orElse(null);
        } else {
            table = ConstantTables.overTemperature(card, first, 2);
        }
        SectionDraft section = new SectionDraft(card, model);
        if (table != null) {
            section.spring(new Section.SpringLaw(directions, card.has("NONLINEAR"), table));
        }
        section.assignTo(Family::spring);
    }
}
