package org.femadvisor.format.inp.cards.material;

import java.util.Arrays;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;

/** *CONDUCTIVITY. */
public final class ConductivityCard extends MaterialOption {
    /** Abaqus lists the triangle column by column: 11, 12, 22, 13, 23, 33. The model has 11, 22, 33, 12, 13, 23. */
    private static final int[] DIAGONAL_FIRST = {0, 2, 5, 1, 3, 4};

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        material.noteIfRepeated(card);
        int width = TensorType.components(card.choice("TYPE", TensorType.NAMES), 1);
        Table table = ConstantTables.overTemperature(card, 0, width);
        if (table != null && width == 6 && card.abaqus()) {
            double[][] rows = table.rows();
            Arrays.setAll(rows, k -> Dense.gather(rows[k], DIAGONAL_FIRST));
        }
        material.conductivity = table;
    }
}
