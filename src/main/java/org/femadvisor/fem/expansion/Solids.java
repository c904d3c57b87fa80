package org.femadvisor.fem.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.jspecify.annotations.Nullable;

/** The element types and sections that CalculiX gives its expanded beams and shells. */
final class Solids {
    private final Model model;
    private final List<Section> sections;
    private final Map<Integer, Integer> replaced = new HashMap<>();

    Solids(Model model) {
        this.model = model;
        sections = new ArrayList<>(model.sections());
    }

    List<Section> sections() {
        return sections;
    }

    /** Whether one solid element can stand for it: a shell of one layer, or a beam in space with a solid profile. */
    static boolean fits(Model model, int element) {
        Section section = model.section(element);
        CrossSection across = section == null ? null : section.across();
        Family family = model.mesh().family(element);
        return (family == Family.SHELL
                        && across instanceof CrossSection.Layup layup
                        && layup.layers().size() == 1)
                || (family == Family.BEAM
                        && across instanceof CrossSection.Profile profile
                        && profile.outline() != null
                        && profile.outline().form() != CrossSection.Form.HOLLOW);
    }

    /** That of an element which stays a beam or shell. */
    Mesh.Block keptBlock(int element) {
        Mesh.Block block = model.mesh().block(element);
        return block.type().family() == Family.SHELL
                ? new Mesh.Block(block.type().with(Formulation.EVEN_SHEAR), block.set(), block.place())
                : block;
    }

    Mesh.Block block(int element, Shape solid) {
        Mesh.Block block = model.mesh().block(element);
        return new Mesh.Block(
                new ElementType(
                        block.type().name(),
                        Family.SOLID,
                        solid,
                        solid.nodeCount(),
                        formulation(element, solid),
                        false,
                        true,
                        false),
                block.set(),
                block.place());
    }

    private Formulation formulation(int element, Shape solid) {
        if (!model.mesh().type(element).name().endsWith("R")) {
            return solid == Shape.HEX8 ? Formulation.INCOMPATIBLE : Formulation.FULL;
        }
        return solid == Shape.HEX20 && model.mesh().family(element) == Family.BEAM
                ? Formulation.SLENDER
                : Formulation.REDUCED;
    }

    /** The index of an element's section. A beam that is not made solid gets the stiffness that its solid would have. */
    int section(int element, boolean solid) {
        Section section = model.section(element);
        if (section == null) {
            return -1;
        }
        if (solid
                && section.across() instanceof CrossSection.Layup layup
                && !layup.layers().get(0).material().isotropic()) {
            // A layer's axes lie in the shell, so each element has its own.
            ShapePoint centre =
                    Quadrature.of(model.mesh().type(element).shape(), 1).get(0);
            double[] coordinates = model.mesh().coordinates(model.mesh().nodes(element));
            Vec3 normal = centre.normal(coordinates).unit();
            Vec3 first = layup.layers().get(0).firstAxis(centre.position(coordinates), normal);
            return add(section, new Frame(false, first, normal, Vec3.ZERO), null);
        }
        return replaced.computeIfAbsent(
                model.sectionOf()[element],
                index -> add(
                        section,
                        section.orientation(),
                        solid
                                ? null
                                : section.across() instanceof CrossSection.Profile profile
                                        ? profile.asOneBrick()
                                        : section.across()));
    }

    private int add(Section like, @Nullable Frame orientation, @Nullable CrossSection across) {
        sections.add(new Section(like.place(), like.set(), like.material(), orientation, like.measure(), null, across));
        return sections.size() - 1;
    }
}
