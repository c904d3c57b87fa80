package org.femadvisor.format.inp.cards.material;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;
import org.femadvisor.format.inp.input.DataLine;

/** The card of an isotropic law of stress and strain that is given by so many constants over temperature. */
public final class LawCard extends MaterialOption {
    /** A small strain with all six components, at which any law must give a stress. */
    private static final double[] TRIAL_STRAIN = {3e-4, -1e-4, 2e-4, 1e-4, -2e-4, 3e-4};

    private final int count;
    private final Function<Table, MaterialLaw> definition;

    /**
     * {@code definition} makes the law from the table of constants. It refuses them by an
     * {@link IllegalArgumentException} whose message says what is needed, such as "a positive yield stress".
     */
    public LawCard(int count, Function<Table, MaterialLaw> definition) {
        this.count = count;
        this.definition = definition;
    }

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        material.beginElasticity(card);
        material.elasticity = null;
        material.hyperelasticity = null;
        Table constants = ConstantTables.overTemperature(card, 0, count);
        if (constants == null) {
            return;
        }
        // A card that needs several lines for its constants has had them counted.
        for (int row = 0; count < ConstantTables.PER_LINE && row < constants.rows().length; row++) {
            DataLine line = card.dataLine(row);
            if (line.size() < count) {
                card.malformed(line.place(), line.size() + " of its constants", "all " + count + " constants");
                return;
            }
        }
        if (card.incomplete()) {
            return;
        }
        Material.Law law = new Material.Law(card.name(), constants, definition);
        Optional<String> need = need(law);
        if (need.isPresent()) {
            card.malformed(placeOfFault(card, constants), "unusable constants", need.get());
        } else {
            material.law = law;
            material.elasticity = law.initialElasticity();
        }
    }

    /** The first row that is of no use by itself, or else the first of all. */
    private Place placeOfFault(CardInput card, Table constants) {
        int linesPerRow = count / ConstantTables.PER_LINE + 1;
        for (int row = 0; row < constants.rows().length; row++) {
            Table alone = new Table(constants.place(), new double[] {constants.arguments()[row]}, new double[][] {
                constants.rows()[row]
            });
            if (need(new Material.Law(card.name(), alone, definition)).isPresent()) {
                return card.dataLine(row * linesPerRow).place();
            }
        }
        return constants.place();
    }

    /** What the law needs of its constants and does not get. */
    private static Optional<String> need(Material.Law stated) {
        MaterialLaw law;
        try {
            law = stated.make();
        } catch (IllegalArgumentException refusal) {
            return Optional.of(Objects.requireNonNullElse(refusal.getMessage(), "other values"));
        }
        boolean finite =
                Arrays.stream(stated.constants().arguments()).allMatch(temperature -> isFinite(law, temperature));
        return finite
                ? Optional.empty()
                : Optional.of("values that lead to a finite stress and to a stiffness other than zero");
    }

    private static boolean isFinite(MaterialLaw law, double temperature) {
        StressUpdate strained = law.update(
                TRIAL_STRAIN,
                new Conditions(temperature, new double[6], new double[law.stateSize()], Tangent.CONSISTENT));
        double[] compliance = Dense.inverse(law.initialModuli(temperature)).data;
        return Stream.of(strained.stress(), strained.tangent().data, compliance)
                .allMatch(values -> Double.isFinite(Vectors.largest(values)));
    }
}
