package org.femadvisor.format.inp.cards.material;

import java.util.function.BiConsumer;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;
import org.jspecify.annotations.Nullable;

/** An option that is only one constant over temperature. */
public final class ConstantsCard extends MaterialOption {
    private final BiConsumer<MaterialDraft, @Nullable Table> setter;

    /** {@code setter} gives the table to the material. The table is null if the card has no data. */
    private ConstantsCard(BiConsumer<MaterialDraft, @Nullable Table> setter) {
        this.setter = setter;
    }

    public static ConstantsCard density() {
        return new ConstantsCard((material, table) -> material.density = table);
    }

    public static ConstantsCard specificHeat() {
        return new ConstantsCard((material, table) -> material.specificHeat = table);
    }

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        material.noteIfRepeated(card);
        setter.accept(material, ConstantTables.overTemperature(card, 0, 1));
    }
}
