package org.femadvisor.format.inp.cards.material;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;

/** *HYPERELASTIC. */
public final class HyperelasticCard extends MaterialOption {

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        material.beginElasticity(card);
        material.elasticity = null;
        int order = order(card);
        if (card.has("STEIN-WRIGGERS")) {
            card.foreign(card.place(), "*HYPERELASTIC, STEIN-WRIGGERS");
        }
        Material.Potential potential = potential(card);
        card.labels("POLYNOMIAL");
        card.withoutEffect(NOT_VISCOUS, "MODULI");

        if (card.understood()) {
            int width = order
                    + switch (potential) {
                        case OGDEN -> 2 * order;
                        case REDUCED_POLYNOMIAL, STEIN_WRIGGERS -> order;
                        case POLYNOMIAL -> order * (order + 3) / 2;
                    };
            Table table = ConstantTables.overTemperature(card, 0, width);
            if (table != null && card.calculix() && potential != Material.Potential.STEIN_WRIGGERS) {
                Arrays.stream(table.rows()).forEach(row -> makeCompressible(card, potential, order, row));
            }
            material.hyperelasticity = table == null ? null : new Material.Hyperelasticity(potential, order, table);
        }
    }

    private static int order(CardInput card) {
        int given = (int) Math.max(1, Math.min(6, card.number("N", 1)));
        if (card.has("YEOH")) {
            return 3;
        }
        return card.has("NEOHOOKE") || card.has("MOONEY-RIVLIN") ? 1 : given;
    }

    private static Material.Potential potential(CardInput card) {
        if (card.has("STEIN-WRIGGERS")) {
            return Material.Potential.STEIN_WRIGGERS;
        }
        if (card.has("OGDEN")) {
            return Material.Potential.OGDEN;
        }
        boolean reduced = card.has("YEOH") || card.has("NEOHOOKE") || card.has("REDUCEDPOLYNOMIAL");
        return reduced ? Material.Potential.REDUCED_POLYNOMIAL : Material.Potential.POLYNOMIAL;
    }

    /**
     * CalculiX has no incompressible material. It replaces each D_i below 1e-10 by (0.1 / mu)^i, for the shear
     * modulus mu.
     */
    private static void makeCompressible(CardInput card, Material.Potential potential, int order, double[] constants) {
        double shear = switch (potential) {
            case OGDEN ->
                IntStream.range(0, order)
                        .mapToDouble(term -> constants[2 * term])
                        .sum();
            case POLYNOMIAL -> 2 * (constants[0] + constants[1]);
            case REDUCED_POLYNOMIAL, STEIN_WRIGGERS -> 2 * constants[0];
        };
        for (int term = 1; term <= order && shear > 0; term++) {
            int index = constants.length - order + term - 1;
            if (Math.abs(constants[index]) < 1e-10) {
                constants[index] = Math.pow(0.1 / shear, term);
                if (term == 1) {
                    card.convention(card.place(), "compressible-rubber", "");
                }
            }
        }
    }
}
