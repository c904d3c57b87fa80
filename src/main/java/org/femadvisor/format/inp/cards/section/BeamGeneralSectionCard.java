package org.femadvisor.format.inp.cards.section;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.jspecify.annotations.Nullable;

/** *BEAM GENERAL SECTION, which may give its area and moments, and its material, directly. */
public final class BeamGeneralSectionCard extends BeamCard {
    @Override
    String shape(CardInput card) {
        if (!card.has("SECTION")) {
            return BeamProfiles.GENERAL;
        }
        return BeamProfiles.shape(
                card,
                Stream.concat(BeamProfiles.SHAPES.stream(), Stream.of(BeamProfiles.GENERAL))
                        .toList());
    }

    @Override
    @Nullable
    Material material(CardInput card, ModelDraft model) {
        return card.has("MATERIAL") ? super.material(card, model) : inlineMaterial(card);
    }

    /** The third line of a general section gives E, G and the expansion. G need not suit any Poisson's ratio. */
    private static Material inlineMaterial(CardInput card) {
        DataLine line = card.dataLine(2);
        double modulus = line.number(0);
        double shear = line.number(1);
        line.withoutEffect(3, "the temperature", "one line holds at all temperatures");
        if (card.dataLineCount() > 3) {
            card.unread(card.place(), "*BEAM GENERAL SECTION over temperature");
        }
        Function<double[], Table> constant = values -> new Table(line.place(), new double[1], new double[][] {values});
        Material.Elasticity elasticity = new Material.Elasticity(
                Material.Symmetry.ENGINEERING_CONSTANTS,
                constant.apply(new double[] {modulus, modulus, modulus, 0, 0, 0, shear, shear, shear}));
        Table density = card.has("DENSITY") ? constant.apply(new double[] {card.number("DENSITY", 0)}) : null;
        Material.Expansion expansion = line.blank(2)
                ? null
                : new Material.Expansion(card.number("ZERO", 0), constant.apply(new double[] {line.number(2)}));
        Set<String> options =
                density != null ? Set.of("*ELASTIC", "*DENSITY", "*EXPANSION") : Set.of("*ELASTIC", "*EXPANSION");
        return new Material(
                card.value("ELSET"),
                card.place(),
                elasticity,
                /* hyperelasticity= */ null,
                /* plasticity= */ null,
                /* law= */ null,
                density,
                expansion,
                Material.Thermal.NONE,
                Material.Damping.NONE,
                options);
    }
}
