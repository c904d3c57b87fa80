package org.femadvisor.format.inp.cards.output;

import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;

/** A request for fields in a result file. The result files always hold all fields, so only its names are checked. */
public class ResultFileCard extends OutputCard {
    @Override
    void request(CardInput card, ModelDraft model) {
        model.nodes.members(card.reference("NSET"));
        model.elements.members(card.reference("ELSET"));
        card.withoutEffect(
                "the result files hold all fields everywhere, in global axes",
                "NSET",
                "ELSET",
                "FREQUENCY",
                "GLOBAL",
                "OUTPUT",
                "TIMEPOINTS",
                "POSITION",
                "DIRECTIONS");
        card.labels("OUTPUTALL", "FIELD", "HISTORY", "VARIABLE");
        card.passOverData();
    }
}
