package org.femadvisor.advisor.inspection;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Passage;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;

/** The ways of its own that the deck's solver has with this deck: those that the reader met, and those that the whole model shows. */
final class ConventionFacts {
    private final Model model;
    private final Mesh mesh;
    private final FoundConventions found;

    private record ListedLoad(Face face, String kind) {}

    private ConventionFacts(Reading reading) {
        model = reading.model();
        mesh = model.mesh();
        found = new FoundConventions(reading.conventions());
    }

    static List<Fact> of(Reading reading) {
        ConventionFacts facts = new ConventionFacts(reading);
        if (reading.dialect() == Dialect.CALCULIX) {
            facts.rings();
            new CouplingConventions(reading.model(), facts.found).search();
            facts.expansions();
            facts.transforms();
            facts.fixedSupports();
            new ModalConventions(reading.model(), facts.found).search();
            facts.addedFaceLoads();
            facts.formulations();
            facts.coarseElements();
        }
        return Stream.concat(facts.found.facts(), Stream.of(facts.passage())).toList();
    }

    private Fact passage() {
        return new Passage(
                model.uses(material -> material.plasticity() != null)
                        || !model.constraints(Constraint.Contact.class).isEmpty()
                        || model.steps().stream()
                                .anyMatch(step -> step.procedure().timed()),
                model.steps().stream()
                        .flatMap(step -> step.printouts().stream())
                        .anyMatch(printout -> printout.times().length > 0));
    }

    /** CalculiX solves 2 degrees of a ring. It scales loads, masses and thicknesses down to that, and nothing else. */
    private void rings() {
        if (IntStream.range(0, mesh.elementCount()).noneMatch(element -> mesh.family(element) == Family.AXISYMMETRIC)) {
            return;
        }
        IntStream.range(0, mesh.elementCount())
                .filter(element -> model.section(element) != null && unscaled(element))
                .findFirst()
                .ifPresent(element -> found.noteConvention(mesh.block(element).place(), "ring-springs"));
        model.steps().stream()
                .filter(step -> step.printouts().stream()
                        .anyMatch(printout -> printout.frequency() > 0
                                && printout.variables().stream()
                                        .anyMatch(variable -> variable.matches("RFL?|ELSE|EVOL"))))
                .findFirst()
                .ifPresent(step -> found.noteConvention(step.place(), "ring-totals"));
    }

    /** CalculiX expands plane elements, trusses, beams and shells into solids, and some things get lost on the way. */
    private void expansions() {
        Set<Procedure.Kind> kinds =
                model.steps().stream().map(step -> step.procedure().kind()).collect(Collectors.toSet());
        boolean dynamic = kinds.contains(Procedure.Kind.DYNAMIC);
        boolean implicit = hasImplicitDynamics();
        for (int element = 0; element < mesh.elementCount(); element++) {
            ElementType type = mesh.type(element);
            if (type.family() == Family.SOLID || type.shape() == Shape.POINTS || model.section(element) == null) {
                continue;
            }
            Place place = mesh.block(element).place();
            boolean halved = type.family().plane()
                    && type.shape().box()
                    && type.shape().quadratic() == (type.formulation() == Formulation.REDUCED);
            if (halved && kinds.contains(Procedure.Kind.BUCKLE)) {
                found.noteConvention(place, "plane-buckling-doubled");
            }
            if (halved && implicit) {
                found.noteConvention(place, "plane-mass-halved");
            }
            if (type.family() == Family.AXISYMMETRIC
                    && kinds.contains(Procedure.Kind.FREQUENCY)
                    && Optional.ofNullable(model.material(element))
                            .filter(material -> !material.isotropic())
                            .isPresent()) {
                found.noteConvention(place, "ring-twists");
            }
            if (type.family().truss()
                    && (dynamic || kinds.contains(Procedure.Kind.FREQUENCY) || kinds.contains(Procedure.Kind.BUCKLE))) {
                found.noteConvention(place, "trusses-bend");
            }
            if (dynamic
                    && Arrays.stream(Model.translations(mesh.nodes(element)))
                            .anyMatch(freedom -> model.physics().velocities().getOrDefault(freedom, 0.0) != 0)) {
                found.noteConvention(place, "expanded-velocities");
            }
        }
    }

    private void formulations() {
        boolean kinematic = model.uses(material ->
                material.plasticity() != null && material.plasticity().kinematic());
        boolean onePoint = IntStream.range(0, mesh.elementCount())
                .anyMatch(element -> mesh.type(element).name().equals("C3D8R"));

        for (Step step : model.steps()) {
            if (kinematic && step.procedure().mechanical() && !step.perturbation() && !step.finite()) {
                found.noteConvention(step.place(), "back-stress-reversed");
            }
            if (onePoint && step.procedure().thermal()) {
                found.noteConvention(step.place(), "one-point-conduction");
            }
        }
    }

    private boolean hasImplicitDynamics() {
        return model.steps().stream()
                .anyMatch(step -> step.procedure().kind() == Procedure.Kind.DYNAMIC
                        && !step.procedure().explicit());
    }

    private void coarseElements() {
        boolean dynamic = hasImplicitDynamics();
        for (int element = 0; element < mesh.elementCount(); element++) {
            String type = mesh.type(element).name();
            Material material = model.material(element);
            if (dynamic && (type.equals("C3D8I") || type.equals("B31"))) {
                found.noteConvention(mesh.block(element).place(), "modes-with-inertia");
            } else if (type.equals("C3D8R")
                    && material != null
                    && (!material.isotropic() || material.hyperelasticity() != null)) {
                found.noteConvention(mesh.block(element).place(), "hourglass-along-x");
            } else if (type.equals("CPS3") && material != null) {
                found.noteConvention(mesh.block(element).place(), "plane-stress-layer");
            }
        }
    }

    /** CalculiX sorts a new face load into its list by element, and does not move the old values along (loadadd.f). */
    private void addedFaceLoads() {
        Set<ListedLoad> known = new HashSet<>();
        int highest = -1;
        for (Step step : model.steps()) {
            boolean ramps = model.nonlinear(step) && !step.procedure().timed() && !step.perturbation();
            int earlier = highest;
            for (Load load : step.loads()) {
                for (Face face : listedFor(load)) {
                    int label = mesh.elementLabels().label(face.element());
                    if (known.add(new ListedLoad(face, kindOf(load))) && label <= earlier && ramps) {
                        found.noteConvention(load.place(), "face-loads-shift");
                    }
                    highest = Math.max(highest, label);
                }
            }
        }
    }

    /** Where CalculiX's list holds a load. It keeps the loads per volume there too, which get the side zero. */
    private static List<Face> listedFor(Load load) {
        if (load instanceof Load.OnFace onFace) {
            return List.of(onFace.face());
        }
        if (load instanceof Load.OnBeam onBeam) {
            return List.of(new Face(onBeam.element(), onBeam.axis()));
        }
        if (load instanceof Load.OnBody body && body.field() == Load.Field.FORCE_PER_VOLUME) {
            return Arrays.stream(body.elements())
                    .mapToObj(element -> new Face(element, 0))
                    .toList();
        }
        if (load instanceof Load.Heat heat && heat.way() != Load.Way.POINT) {
            return List.of(Objects.requireNonNullElseGet(heat.face(), () -> new Face(heat.target(), 0)));
        }
        return List.of();
    }

    private static String kindOf(Load load) {
        if (load instanceof Load.OnBody body) {
            return body.direction().toString();
        }
        return load instanceof Load.Heat heat ? heat.way().name() : "pressure";
    }

    private void transforms() {
        Set<Integer> held = new HashSet<>();
        for (Step step : model.frames().isEmpty() ? List.<Step>of() : model.steps()) {
            List<Load.Support> supports = step.loads(Load.Support.class).stream()
                    .filter(support -> support.direction() < 3 && model.frames().containsKey(support.node()))
                    .toList();
            if (step.number() > 1
                    && !step.perturbation()
                    && (model.nonlinear(step) || step.procedure().timed())) {
                supports.stream()
                        .filter(support -> !held.contains(Model.freedom(support.node(), support.direction())))
                        .forEach(support -> found.noteConvention(support.place(), "transformed-support"));
            }
            held.clear();
            supports.forEach(support -> held.add(Model.freedom(support.node(), support.direction())));
        }
        model.steps().stream()
                .flatMap(step -> step.loads(Load.Heat.class).stream())
                .filter(heat -> heat.way() == Load.Way.POINT && model.frames().containsKey(heat.target()))
                .findFirst()
                .ifPresent(heat -> found.noteConvention(heat.place(), "transformed-flux"));
    }

    /** FIXED takes its value from the global displacement with the same number as the freedom (bounadd.f). */
    private void fixedSupports() {
        boolean moved = false;
        Set<Place> atRest = new HashSet<>();
        for (Step step : model.steps()) {
            for (Load.Support support : step.loads(Load.Support.class)) {
                if (!support.frozen() || support.direction() == Load.THERMAL) {
                    continue;
                }
                if (support.direction() > 3) {
                    found.noteConvention(support.place(), "fixed-rotation");
                } else if (step.number() > 1 && model.frames().containsKey(support.node())) {
                    found.noteConvention(support.place(), "fixed-in-transform");
                } else if (moved
                        && step.procedure().kind() == Procedure.Kind.BUCKLE
                        && !atRest.contains(support.place())) {
                    found.noteConvention(support.place(), "fixed-in-buckling");
                } else if (!moved) {
                    atRest.add(support.place());
                }
            }
            moved |= step.procedure().mechanical() && !step.perturbation();
        }
    }

    private boolean unscaled(int element) {
        Family family = mesh.family(element);
        return family.spring()
                || family.truss()
                || family == Family.BEAM
                || mesh.type(element).name().startsWith("DASHPOT");
    }
}
