package org.femadvisor.format.inp.cards.section;

import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *SOLID SECTION, with the thickness of plane elements or the area of trusses. */
public final class SolidSectionCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.SECTIONS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        card.withoutEffect(SectionDraft.OWN_STABILISATION, "CONTROLS");
        card.withoutEffect("the section has one layer", "STACKDIRECTION");
        DataLine line = card.dataLine(0);
        SectionDraft section = new SectionDraft(card, model);
        if (card.has("COMPOSITE")) {
            line.atMost(8, 0);
            card.unread(card.place(), "*SOLID SECTION, COMPOSITE");
        } else {
            line.atMost(1, 0);
            double measure = line.number(0, 1);
            if (measure == 0) {
                card.doubtful(line.place(), "0, which is taken as 1,", "a thickness or area", false);
            }
            section.namedMaterial().measure(measure == 0 ? 1 : measure);
        }
        section.assignTo(family -> family.continuum() || family.truss());
    }
}
