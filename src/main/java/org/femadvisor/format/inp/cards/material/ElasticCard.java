package org.femadvisor.format.inp.cards.material;

import java.util.List;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;

/** *ELASTIC. */
public final class ElasticCard extends MaterialOption {

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        material.beginElasticity(card);
        material.hyperelasticity = null;
        String type = card.choice(
                "TYPE",
                List.of("ISOTROPIC", "ORTHOTROPIC", "ANISOTROPIC", "ENGINEERINGCONSTANTS", "LAMINA"),
                "TRACTION",
                "COUPLEDTRACTION",
                "SHEAR",
                "SHORTFIBER",
                "BILAMINA",
                "TRANSVERSELYISOTROPIC");
        card.withoutEffect(NOT_VISCOUS, "MODULI");

        if (type.equals("LAMINA") && card.calculix()) {
            card.reference("TYPE").foreign("*ELASTIC, TYPE=LAMINA");
        }
        if (!type.isEmpty()) {
            Material.Symmetry symmetry = Material.Symmetry.valueOf(type.replace("GCON", "G_CON"));
            Table table = ConstantTables.overTemperature(card, 0, symmetry.constants());
            if (card.dataLine(0).size() == 1) {
                card.doubtful(card.dataLine(0).place(), "one constant", "Poisson's ratio too", card.calculix());
            }
            material.elasticity = table == null ? null : new Material.Elasticity(symmetry, table);
        }
    }
}
