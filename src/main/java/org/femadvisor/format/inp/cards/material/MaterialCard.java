package org.femadvisor.format.inp.cards.material;

import java.util.Set;
import org.femadvisor.format.inp.draft.CardQueue;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *MATERIAL. CalculiX sorts its cards, so a material's options need not follow it directly. */
public final class MaterialCard implements CardReader {
    private static final Set<String> BLOCK_ENDS = Set.of("MATERIAL", "STEP");

    @Override
    public Phase phase() {
        return Phase.MATERIALS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        MaterialDraft material = new MaterialDraft();
        for (CardQueue.Option<MaterialOption> option :
                model.cards.takeOptions(MaterialOption.class, next -> !BLOCK_ENDS.contains(next.id()))) {
            option.reader().addTo(material, option.card());
            material.options.add(option.card().name());
        }
        String name = card.required("NAME");
        model.materials.defineOnce(card, name, material.build(name, card.place()));
    }
}
