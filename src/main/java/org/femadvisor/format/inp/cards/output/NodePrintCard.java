package org.femadvisor.format.inp.cards.output;

import java.util.Set;
import org.femadvisor.fem.model.Printout;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.Reference;

/** *NODE PRINT. */
public final class NodePrintCard extends PrintCard {
    private static final Set<String> PRINTABLE = Set.of("U", "UR", "RF", "RM", "NT", "V", "RFL");

    @Override
    void request(CardInput card, ModelDraft model) {
        Reference set = card.reference("NSET");
        int[] members = members(model.nodes, set, model.mesh.nodeCount());
        int[] gaps = card.calculix() ? model.nodes.gaps(card, set.name()) : new int[0];
        Rows rows = new Rows(/* nodal= */ true, set.name().isEmpty() ? "NALL" : set.name(), members, gaps);
        Printout printout = print(card, model, rows, PRINTABLE);
        if (card.calculix()
                && printout.totals()
                && printout.variables().contains("RF")
                && model.nodes.repeats(card, set.name())) {
            card.convention(card.place(), "total-repeats", set.name());
        }
    }
}
