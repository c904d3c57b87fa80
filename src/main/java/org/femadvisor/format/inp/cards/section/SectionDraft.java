package org.femadvisor.format.inp.cards.section;

import java.util.Arrays;
import java.util.function.Predicate;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Section;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.Reference;
import org.jspecify.annotations.Nullable;

/** The section that one card states, which is then given to the elements of the card's ELSET. */
final class SectionDraft {
    static final String OWN_STABILISATION = "the core stabilises its elements in its own way";
    static final String OWN_POINTS = "the core chooses its own points across a section";
    static final String OWN_CONTRACTION = "the core does not let a section contract by a ratio of its own";

    private final CardInput card;
    private final ModelDraft model;
    private @Nullable Material material;
    private double measure = 1;
    private Section.@Nullable SpringLaw spring;
    private @Nullable CrossSection across;

    SectionDraft(CardInput card, ModelDraft model) {
        this.card = card;
        this.model = model;
    }

    /** Takes the material that the card's MATERIAL parameter names. */
    SectionDraft namedMaterial() {
        return material(model.materials.find(card.requiredReference("MATERIAL")));
    }

    SectionDraft material(@Nullable Material given) {
        material = given;
        return this;
    }

    /** The thickness, area or mass. */
    SectionDraft measure(double given) {
        measure = given;
        return this;
    }

    SectionDraft spring(Section.SpringLaw law) {
        spring = law;
        return this;
    }

    SectionDraft across(CrossSection shape) {
        across = shape;
        return this;
    }

    /** Complains of elements whose family does not take this kind of section. */
    void assignTo(Predicate<Family> fits) {
        Reference set = card.requiredReference("ELSET");
        Section section = new Section(
                card.place(),
                card.scope().prefix() + set.name(),
                material,
                model.orientation(card),
                measure,
                spring,
                across);
        if (measure < 0) {
            card.dataLine(0).malformed(0, Double.toString(measure), "a positive thickness or area");
        }
        int[] elements = model.elements.members(set);
        model.sections().assign(section, elements);
        Arrays.stream(elements)
                .mapToObj(model.mesh::type)
                .filter(type -> type.standard() && !fits.test(type.family()) && type.family() != Family.OTHER)
                .distinct()
                .forEach(type -> set.malformed(
                        type.name() + " elements in " + set.name(), "elements that take this kind of section"));
    }
}
