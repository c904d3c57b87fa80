package org.femadvisor.format.inp.cards.material;

import java.util.function.Function;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;

/** The card of an isotropic law of stress and strain that is given by so many constants over temperature. */
public final class LawCard extends MaterialOption {
    private final int count;
    private final Function<Table, MaterialLaw> definition;

    /** {@code definition} makes the law from the table of constants. */
    public LawCard(int count, Function<Table, MaterialLaw> definition) {
        this.count = count;
        this.definition = definition;
    }

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        material.replaceElasticity(card);
        Table constants = ConstantTables.overTemperature(card, 0, count);
        if (constants != null) {
            material.law = new Material.Law(card.name(), constants, definition);
            material.elasticity = material.law.initialElasticity();
        }
    }
}
