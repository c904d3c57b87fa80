package org.femadvisor.format.inp.history;

import java.util.List;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Section;

/**
 * What the model data make nonlinear, whatever the steps say, and whether they have rigid bodies or kinematic couplings.
 *
 * @param otherLawOrContact whether there is plasticity, a law of its own card, or contact
 */
public record Nonlinearity(boolean rubber, boolean otherLawOrContact, boolean springs, boolean rigidLinks) {
    public static Nonlinearity of(List<Section> sections, List<Constraint> constraints) {
        List<Material> materials = sections.stream().flatMap(Section::materials).toList();
        return new Nonlinearity(
                materials.stream().anyMatch(material -> material.hyperelasticity() != null),
                materials.stream().anyMatch(material -> material.plasticity() != null || material.law() != null)
                        || constraints.stream().anyMatch(Constraint.Contact.class::isInstance),
                sections.stream()
                        .anyMatch(section ->
                                section.spring() != null && section.spring().nonlinear()),
                constraints.stream().anyMatch(Constraint.Rigid.class::isInstance));
    }

    /** Whether CalculiX solves by increments because of it. A nonlinear spring does not make it do so. */
    boolean switchesToIncrements() {
        return rubber || otherLawOrContact;
    }

    boolean any() {
        return switchesToIncrements() || springs;
    }
}
