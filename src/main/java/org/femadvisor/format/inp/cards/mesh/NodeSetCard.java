package org.femadvisor.format.inp.cards.mesh;

import java.util.Arrays;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.NamedSet;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *NSET. */
public final class NodeSetCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.SETS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        NamedSet set = SetLines.read(card, model.nodes, "NSET");
        if (card.has("ELSET")) {
            Arrays.stream(model.mesh.nodesOf(model.elements.members(card.reference("ELSET"))))
                    .forEach(set::add);
        }
    }
}
