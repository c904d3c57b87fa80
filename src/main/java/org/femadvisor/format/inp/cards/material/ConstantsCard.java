package org.femadvisor.format.inp.cards.material;

import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;

/** An option that is only so many constants over temperature, such as *DENSITY. The material keeps the table under the keyword. */
public final class ConstantsCard extends MaterialOption {
    private final int count;

    public ConstantsCard(int count) {
        this.count = count;
    }

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        material.noteIfRepeated(card);
        Table table = ConstantTables.overTemperature(card, 0, count);
        if (table == null) {
            material.constants.remove(card.name());
        } else {
            material.constants.put(card.name(), table);
        }
    }
}
