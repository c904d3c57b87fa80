package org.femadvisor.format.inp.cards.material;

import java.util.Arrays;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;

/** *EXPANSION. */
public final class ExpansionCard extends MaterialOption {

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        material.noteIfRepeated(card);
        String type = card.choice("TYPE", TensorType.NAMES, "SHORTFIBER");
        double zero = card.number("ZERO", 0);
        int width = TensorType.components(type, 6);
        Table table = card.has("USER") ? null : ConstantTables.overTemperature(card, 0, width);
        if (table == null) {
            card.skip();
            return;
        }
        if (width == 6 && card.calculix()) {
            // CalculiX takes the components of the tensor, which are half the engineering shears.
            for (double[] row : table.rows()) {
                Arrays.setAll(row, k -> k < 3 ? row[k] : 2 * row[k]);
            }
        }
        material.expansion = new Material.Expansion(zero, table);
    }
}
