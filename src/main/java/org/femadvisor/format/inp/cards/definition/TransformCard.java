package org.femadvisor.format.inp.cards.definition;

import java.util.Arrays;
import java.util.List;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *TRANSFORM: the axes in which the supports and loads of some nodes are given. */
public final class TransformCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.TRANSFORMS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        int[] nodes = model.nodes.members(card.requiredReference("NSET"));
        String type = card.choice("TYPE", List.of("R", "C"), "S");
        if (!type.isEmpty()) {
            Frames.read(card, type.equals("C"), /* takesOrigin= */ false)
                    .ifPresent(frame -> Arrays.stream(nodes).forEach(node -> model.transforms.put(node, frame)));
        }
    }
}
