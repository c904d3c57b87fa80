package org.femadvisor.format.inp.cards.material;

import java.util.Set;
import java.util.TreeSet;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.input.CardInput;
import org.jspecify.annotations.Nullable;

/** What the options of one material have stated so far. */
final class MaterialDraft {
    Material.@Nullable Elasticity elasticity;
    Material.@Nullable Hyperelasticity hyperelasticity;
    Material.@Nullable Plasticity plasticity;
    Material.@Nullable Law law;
    Material.@Nullable Expansion expansion;

    @Nullable
    Table density;

    @Nullable
    Table conductivity;

    @Nullable
    Table specificHeat;

    double heatFraction;
    Material.Damping damping = Material.Damping.NONE;

    /** The keywords of the options before the present one. */
    final Set<String> options = new TreeSet<>();

    /** For an option of which a material has one, so that a second takes the place of the first. */
    void noteIfRepeated(CardInput card) {
        if (options.contains(card.name())) {
            card.redefined("property", card.name());
        }
    }

    /**
     * A material has one law of elasticity, linear or not. A card of one complains of any before it, and must remove
     * those of the other keywords. One of its own keyword stays until the card has been understood.
     */
    void beginElasticity(CardInput card) {
        if (elastic()) {
            card.redefined("property", "of elasticity");
        } else {
            noteIfRepeated(card);
        }
        if (law != null) {
            law = null;
            elasticity = null;
        }
    }

    boolean elastic() {
        return elasticity != null || hyperelasticity != null;
    }

    Material build(String name, Place place) {
        Material.Thermal thermal = new Material.Thermal(conductivity, specificHeat, heatFraction);
        return new Material(
                name,
                place,
                elasticity,
                hyperelasticity,
                plasticity,
                law,
                density,
                expansion,
                thermal,
                damping,
                options);
    }
}
