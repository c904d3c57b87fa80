package org.femadvisor.format.inp.cards.section;

import java.util.Arrays;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Material;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.Reference;
import org.jspecify.annotations.Nullable;

/** What the two keywords for beam sections share. */
abstract class BeamCard implements CardReader {
    /** The value of SECTION, or the empty string if it is not understood. */
    abstract String shape(CardInput card);

    /** Takes in a third data line that does not concern the material. */
    void readIntegrationPoints(CardInput card) {}

    @Nullable
    Material material(CardInput card, ModelDraft model) {
        return model.materials.find(card.requiredReference("MATERIAL"));
    }

    @Override
    public final Phase phase() {
        return Phase.SECTIONS;
    }

    @Override
    public final void read(CardInput card, ModelDraft model) {
        String shape = shape(card);
        card.withoutEffect("a beam has one temperature across", "TEMPERATURE");
        card.withoutEffect(SectionDraft.OWN_CONTRACTION, "POISSON");
        card.withoutEffect("the core takes the consistent mass of the section", "LUMPED", "ROTARYINERTIA");
        readIntegrationPoints(card);
        CrossSection.Profile profile = BeamProfiles.read(card, shape);
        if (card.has("ORIENTATION")) {
            card.unread(card.place(), "a material orientation on beams");
        }
        Reference written = card.reference("SECTION");
        Arrays.stream(model.elements.members(card.reference("ELSET")))
                .mapToObj(element -> model.mesh.type(element).name())
                .filter(type -> card.calculix() && calculixRefuses(written.name(), type))
                .findFirst()
                .ifPresent(type -> written.foreign("SECTION=" + written.name() + " on " + type + " elements"));
        new SectionDraft(card, model)
                .material(material(card, model))
                .measure(profile.area())
                .across(profile)
                .assignTo(family -> family == Family.BEAM || family == Family.PLANE_BEAM);
    }

    private static boolean calculixRefuses(String shape, String type) {
        return switch (shape) {
            case "CIRC" -> type.startsWith("B31");
            case "PIPE", "BOX" -> !type.equals("B32R");
            default -> false;
        };
    }
}
