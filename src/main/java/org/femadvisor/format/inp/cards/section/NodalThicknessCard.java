package org.femadvisor.format.inp.cards.section;

import java.util.Arrays;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *NODAL THICKNESS. */
public final class NodalThicknessCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.NODAL_THICKNESSES;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        for (DataLine line : card.dataLines()) {
            double thickness = line.dimension(1);
            // A beam that asks for its nodal thicknesses is beyond the core, which its section says.
            line.withoutEffect(2, "the second thickness", "only a beam section with NODAL THICKNESS has one");
            Arrays.stream(model.nodes.resolve(line, 0)).forEach(node -> model.nodalThickness.put(node, thickness));
        }
    }
}
