package org.femadvisor.format.inp.cards.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Material;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.jspecify.annotations.Nullable;

/** *SHELL SECTION and *MEMBRANE SECTION, of one layer or of several. */
public final class ShellSectionCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.SECTIONS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        double thickness = thickness(card, model);
        CrossSection.Layup layup = layup(card, model, thickness);
        new SectionDraft(card, model)
                .material(
                        layup.layers().isEmpty() ? null : layup.layers().get(0).material())
                .measure(thickness)
                .across(layup)
                .assignTo(family -> family == Family.SHELL || family == Family.MEMBRANE);
    }

    /** The whole thickness; with thicknesses at the nodes, their mean. */
    private static double thickness(CardInput card, ModelDraft model) {
        if (card.has("COMPOSITE")) {
            return IntStream.range(0, card.dataLineCount())
                            .mapToDouble(k -> card.dataLine(k).dimension(0))
                            .sum()
                    * (card.has("SYMMETRIC") ? 2 : 1);
        }
        if (card.has("SHELLTHICKNESS")) {
            card.unread(card.place(), "a thickness from a distribution");
            return 1;
        }
        if (!card.has("NODALTHICKNESS")) {
            return card.dataLine(0).dimension(0);
        }
        int[] nodes = model.mesh.nodesOf(model.elements.members(card.reference("ELSET")));
        Arrays.stream(nodes)
                .filter(node -> !model.nodalThickness.containsKey(node))
                .findFirst()
                .ifPresent(node -> card.malformed(
                        card.place(),
                        "no thickness for node " + model.mesh.nodeLabels().name(node),
                        "a *NODAL THICKNESS for each node of the set"));
        return Arrays.stream(nodes)
                .mapToDouble(node -> model.nodalThickness.getOrDefault(node, 1.0))
                .average()
                .orElse(1);
    }

    /** A layer whose material is undefined is left out. */
    private static CrossSection.Layup layup(CardInput card, ModelDraft model, double thickness) {
        card.labels("LAYUP");
        card.withoutEffect(SectionDraft.OWN_STABILISATION, "CONTROLS");
        card.withoutEffect(SectionDraft.OWN_POINTS, "SECTIONINTEGRATION");
        card.withoutEffect(SectionDraft.OWN_CONTRACTION, "POISSON");
        Frame common = model.orientation(card);
        List<CrossSection.Layer> layers = new ArrayList<>();
        if (card.has("COMPOSITE")) {
            card.dataLines().forEach(line -> ply(line, model, thickness, common).ifPresent(layers::add));
        } else {
            onlyLayer(card, model, common).ifPresent(layers::add);
        }
        if (card.has("SYMMETRIC")) {
            for (int k = layers.size() - 1; k >= 0; k--) {
                layers.add(layers.get(k));
            }
        }
        double offset = switch (card.value("OFFSET")) {
            case "SPOS" -> 0.5;
            case "SNEG" -> -0.5;
            default -> card.number("OFFSET", 0);
        };
        return new CrossSection.Layup(layers, offset, card.has("NODALTHICKNESS") ? model.nodalThickness : Map.of());
    }

    private static Optional<CrossSection.Layer> onlyLayer(
            CardInput card, ModelDraft model, @Nullable Frame orientation) {
        DataLine line = card.dataLine(0);
        line.withoutEffect(1, "the number of integration points", SectionDraft.OWN_POINTS);
        if (card.has("NODALTHICKNESS")) {
            line.withoutEffect(0, "the thickness", "the nodes have their own");
        }
        return Optional.ofNullable(model.materials.find(card.requiredReference("MATERIAL")))
                .map(material -> new CrossSection.Layer(1, material, orientation, 0));
    }

    /** The fourth field is an angle from the common orientation, or the name of another orientation. */
    private static Optional<CrossSection.Layer> ply(
            DataLine line, ModelDraft model, double thickness, @Nullable Frame common) {
        line.withoutEffect(1, "the number of integration points", SectionDraft.OWN_POINTS);
        line.withoutEffect(4, "the name of a ply", "it is only a label");
        Material material = model.materials.find(line.reference(2));
        double angle = line.blank(3) ? 0 : FortranNumbers.real(line.text(3));
        if (material == null) {
            return Optional.empty();
        }
        double share = line.number(0, 1) / thickness;
        if (Double.isNaN(angle)) {
            return Optional.of(new CrossSection.Layer(share, material, model.orientation(line.reference(3)), 0));
        }
        return Optional.of(new CrossSection.Layer(share, material, common, Math.toRadians(angle)));
    }
}
