package org.femadvisor.advisor.inspection;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Step;
import org.jspecify.annotations.Nullable;

/** CalculiX's faults in frequency and buckling steps that the whole model shows. */
final class ModalConventions {
    private final Model model;
    private final Mesh mesh;
    private final FoundConventions found;

    ModalConventions(Model model, FoundConventions found) {
        this.model = model;
        mesh = model.mesh();
        this.found = found;
    }

    void search() {
        modalSteps();
        warmBaseStates();
    }

    private void modalSteps() {
        boolean conducts =
                model.steps().stream().anyMatch(step -> step.procedure().thermal());
        boolean onlyModal = model.steps().stream()
                .allMatch(step -> step.procedure().modal() || !step.procedure().mechanical());
        boolean joined = !model.constraints().isEmpty()
                || IntStream.range(0, mesh.elementCount()).anyMatch(element -> mesh.family(element) != Family.SOLID);
        boolean springs = IntStream.range(0, mesh.elementCount())
                .anyMatch(element -> mesh.family(element).spring() && model.section(element) != null);
        double volumetricRatio = model.sections().stream()
                .flatMap(Section::materials)
                .mapToDouble(ModalConventions::volumetricRatio)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        boolean turned = false;
        for (Step step : model.steps()) {
            if (step.procedure().modal() && conducts && onlyModal && joined) {
                found.noteConvention(step.place(), "joined-for-heat-only");
            }
            if (step.procedure().modal() && model.uses(ModalConventions::ogden)) {
                found.noteConvention(step.place(), "ogden-at-rest");
            }
            if (step.procedure().kind() == Procedure.Kind.BUCKLE) {
                found.measureConvention(step, "rubber-buckles", volumetricRatio);
            }
            if (step.procedure().modal() && turned) {
                found.measureConvention(step, "skew-clamp-loosens", clampedAxisCosine(step));
            }
            turned |= step.finite() && !step.perturbation();
            if (step.procedure().kind() == Procedure.Kind.FREQUENCY
                    && step.base() == Step.Base.UNSTRESSED
                    && model.uses(ModalConventions::vibratesWithTemperature)) {
                found.noteConvention(step.place(), "modes-after-heat");
            }
            boolean touches = step.preloaded()
                    && !model.constraints(Constraint.Contact.class).isEmpty();
            if (step.procedure().kind() == Procedure.Kind.BUCKLE && (springs || touches)) {
                found.noteConvention(step.place(), "springs-buckle");
            }
        }
    }

    /** In a modal step CalculiX mishandles the thermal strain that earlier steps have left. */
    private void warmBaseStates() {
        if (!model.uses(material -> material.expansion() != null)) {
            return;
        }
        boolean expanded = IntStream.range(0, mesh.elementCount())
                .anyMatch(element -> mesh.family(element) != Family.SOLID && model.material(element) != null);
        boolean rubber = model.uses(material -> material.expansion() != null && material.hyperelasticity() != null);
        boolean heated = false;
        boolean conducted = false;
        boolean strained = false;
        for (Step step : model.steps()) {
            if (step.procedure().kind() == Procedure.Kind.BUCKLE && heated && expanded) {
                found.noteConvention(step.place(), "expanded-temperature-buckles");
            } else if (step.procedure().kind() == Procedure.Kind.BUCKLE && strained && step.preloaded()) {
                found.noteConvention(step.place(), "temperature-buckles");
            }
            if (step.procedure().kind() == Procedure.Kind.FREQUENCY && strained && step.preloaded() && rubber) {
                found.noteConvention(step.place(), "warm-rubber-modes");
            }
            conducted |= step.procedure().thermal();
            heated |= !step.loads(Load.Temperature.class).isEmpty();
            if (step.procedure().mechanical() && !step.perturbation()) {
                strained = conducted
                        || step.loads(Load.Temperature.class).stream()
                                .anyMatch(load -> step.finalValue(load) != model.initialTemperatures()[load.node()]);
            }
        }
    }

    /** The least cosine between a clamped profile's direction and the nearest global axis; infinite if none is clamped. */
    private double clampedAxisCosine(Step step) {
        Set<Integer> clamped = step.loads(Load.Support.class).stream()
                .filter(Load.Support::holdsRotation)
                .map(Load.Support::node)
                .collect(Collectors.toSet());
        return IntStream.range(0, mesh.elementCount())
                .filter(element -> Arrays.stream(mesh.nodes(element)).anyMatch(clamped::contains))
                .mapToObj(model::section)
                .mapToDouble(ModalConventions::axisCosine)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double axisCosine(@Nullable Section section) {
        if (section != null
                && section.across() instanceof CrossSection.Profile profile
                && profile.direction().norm() > 0) {
            Vec3 direction = profile.direction();
            return Math.abs(direction.get(direction.dominant())) / direction.norm();
        }
        return Double.POSITIVE_INFINITY;
    }

    /** D2 over D1 of a rubber's volumetric energy (J - 1)^2 / D1 + (J - 1)^4 / D2; infinite without both terms. */
    private static double volumetricRatio(Material material) {
        Material.Hyperelasticity rubber = material.hyperelasticity();
        if (rubber == null || rubber.order() < 2) {
            return Double.POSITIVE_INFINITY;
        }
        double[] constants = rubber.constants().rows()[0];
        int first = constants.length - rubber.order();
        return constants[first] > 0 ? constants[first + 1] / constants[first] : Double.POSITIVE_INFINITY;
    }

    private static boolean vibratesWithTemperature(Material material) {
        return (material.density() != null && material.density().rows().length > 1)
                || (material.elasticity() != null
                        && material.elasticity().constants().rows().length > 1);
    }

    private static boolean ogden(Material material) {
        return material.hyperelasticity() != null && material.hyperelasticity().potential() == Material.Potential.OGDEN;
    }
}
