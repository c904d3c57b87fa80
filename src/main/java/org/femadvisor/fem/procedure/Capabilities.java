package org.femadvisor.fem.procedure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.femadvisor.fem.assembly.ElementKinds;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Step;

/** What a model asks for that the core cannot compute. */
public final class Capabilities {
    /** A feature by the name that the deck gives it. */
    public record Lack(Place place, String feature) {}

    private Capabilities() {}

    public static List<Lack> lacks(Model model) {
        Map<String, Lack> lacks = new LinkedHashMap<>();
        BiConsumer<Place, String> note = (place, feature) -> lacks.putIfAbsent(feature, new Lack(place, feature));
        Mesh mesh = model.mesh();
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (!ElementKinds.supports(mesh.type(element))) {
                note.accept(
                        mesh.block(element).place(),
                        "element type " + mesh.type(element).name());
            }
        }
        for (Section section : model.sections()) {
            Material material = section.material();
            Material.Elasticity elasticity = material == null ? null : material.elasticity();
            if (material != null
                    && material.plasticity() != null
                    && (elasticity == null
                            ? material.hyperelasticity() != null
                            : elasticity.symmetry() != Material.Symmetry.ISOTROPIC)) {
                note.accept(material.place(), "*PLASTIC without isotropic *ELASTIC");
            }
            section.materials().forEach(used -> {
                if (used.law() != null && used.plasticity() != null) {
                    note.accept(
                            used.place(), "*PLASTIC together with " + used.law().keyword());
                }
            });
        }
        boolean contact = !model.constraints(Constraint.Contact.class).isEmpty();
        for (Step step : model.steps()) {
            Procedure procedure = step.procedure();
            if (Procedures.of(model, step).isEmpty()) {
                note.accept(procedure.place(), procedure.keyword());
            }
            if (contact && (procedure.pathEnd() != null || (step.perturbation() && !procedure.modal()))) {
                note.accept(procedure.place(), "contact in a RIKS or static PERTURBATION step");
            }
            if (procedure.thermal()
                    && procedure.mechanical()
                    && model.sections().stream().anyMatch(section -> section.across() != null)) {
                note.accept(procedure.place(), procedure.keyword() + " on beams or shells");
            }
            if (procedure.transientHeat()
                    && model.uses(material -> material.options().contains("*LATENT HEAT"))) {
                note.accept(procedure.place(), "*LATENT HEAT");
            }
            if (step.perturbation() && !procedure.modal() && procedure.kind() != Procedure.Kind.STATIC) {
                note.accept(step.place(), "PERTURBATION on " + procedure.keyword());
            }
            if (step.base() == Step.Base.DEFORMED && !procedure.modal() && step.number() > 1) {
                note.accept(step.place(), "a static PERTURBATION step on a preloaded model");
            }
        }
        return List.copyOf(lacks.values());
    }
}
