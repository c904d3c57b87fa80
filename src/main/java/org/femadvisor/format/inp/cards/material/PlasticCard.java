package org.femadvisor.format.inp.cards.material;

import java.util.List;
import java.util.Map;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;

/** *PLASTIC. */
public final class PlasticCard extends MaterialOption {

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        material.noteIfRepeated(card);
        String hardening =
                card.choice("HARDENING", List.of("ISOTROPIC", "KINEMATIC"), "COMBINED", "JOHNSONCOOK", "USER");
        ConstantTables.refuseFields(card);
        if (card.calculix() && !material.elastic()) {
            card.convention(card.place(), "plastic-first", "");
        }
        if (!hardening.isEmpty() && card.understood()) {
            Map<Double, Table> curves = ConstantTables.curves(card, 0);
            material.plasticity = curves.isEmpty()
                    ? null
                    : new Material.Plasticity(
                            hardening.equals("KINEMATIC"),
                            curves.keySet().stream().mapToDouble(t -> t).toArray(),
                            List.copyOf(curves.values()));
        }
    }
}
