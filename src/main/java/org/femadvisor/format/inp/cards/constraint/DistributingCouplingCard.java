package org.femadvisor.format.inp.cards.constraint;

import java.util.ArrayList;
import java.util.List;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *DISTRIBUTING COUPLING, which lists its nodes with their weights. */
public final class DistributingCouplingCard implements CardReader {
    @Override
    public Phase phase() {
        return Phase.DISTRIBUTING_COUPLINGS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        Mesh mesh = model.mesh;
        int[] carriers = model.elements.members(card.requiredReference("ELSET"));
        List<NodeWeights.Share> shares = new ArrayList<>();
        for (DataLine line : card.dataLines()) {
            for (int node : model.nodes.resolve(line, 0)) {
                shares.add(NodeWeights.share(mesh, node, line.number(1, 1)));
            }
        }
        if (carriers.length > 0 && mesh.nodes(carriers[0]).length > 0 && !shares.isEmpty()) {
            model.constraints.add(NodeWeights.constraint(
                    card, model, mesh.node(carriers[0], 0), shares, /* turning= */ card.abaqus(), /* listed= */ 0));
        }
    }
}
