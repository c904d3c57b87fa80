package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Passage;
import org.femadvisor.advisor.fact.SolverConvention;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.ElementType;
import org.femadvisor.fem.model.Face;
import org.femadvisor.fem.model.Family;
import org.femadvisor.fem.model.Formulation;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Mesh;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Shape;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.inp.Convention;
import org.femadvisor.format.inp.Dialect;
import org.femadvisor.format.inp.Reading;

/** The ways of its own that the deck's solver has with this deck: those that the reader met, and those that the whole model shows. */
final class ConventionFacts {
    private final Model model;
    private final Mesh mesh;
    private final List<Convention> found;

    private record ListedLoad(Face face, String kind) {}

    /** Read on first use, which most decks never come to. */
    private static final class Texts {
        static final Map<String, YamlValue> BY_KIND =
                YamlValue.knowledge("conventions.yaml").entries();
    }

    private ConventionFacts(Reading reading) {
        model = reading.model();
        mesh = model.mesh();
        found = new ArrayList<>(reading.conventions());
    }

    static List<Fact> of(Reading reading) {
        ConventionFacts facts = new ConventionFacts(reading);
        if (reading.dialect() == Dialect.CALCULIX) {
            facts.rings();
            facts.couplings();
            facts.expansions();
            facts.transforms();
            facts.fixedSupports();
            facts.modalSteps();
            facts.addedFaceLoads();
            facts.formulations();
            facts.warmBuckling();
        }
        return Stream.concat(facts.found.stream().map(ConventionFacts::fact), Stream.of(facts.passage()))
                .toList();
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

    private static Fact fact(Convention convention) {
        YamlValue text = Objects.requireNonNull(Texts.BY_KIND.get(convention.kind()), convention.kind());
        return new SolverConvention(
                convention.place(),
                convention.kind(),
                text.get("effect").text(),
                text.get("says").text().replace("{}", convention.subject()),
                text.get("advice").text());
    }

    private void note(Place place, String kind) {
        if (found.stream().noneMatch(earlier -> earlier.kind().equals(kind))) {
            found.add(new Convention(place, kind, ""));
        }
    }

    /** CalculiX solves 2 degrees of a ring. It scales loads, masses and thicknesses down to that, and nothing else. */
    private void rings() {
        if (IntStream.range(0, mesh.elementCount()).noneMatch(element -> mesh.family(element) == Family.AXISYMMETRIC)) {
            return;
        }
        IntStream.range(0, mesh.elementCount())
                .filter(element -> model.section(element) != null && unscaled(element))
                .findFirst()
                .ifPresent(element -> note(mesh.block(element).place(), "ring-springs"));
        model.steps().stream()
                .filter(step -> step.printouts().stream()
                        .anyMatch(printout -> printout.frequency() > 0
                                && printout.variables().stream()
                                        .anyMatch(variable -> variable.matches("RFL?|ELSE|EVOL"))))
                .findFirst()
                .ifPresent(step -> note(step.place(), "ring-totals"));
    }

    /** CalculiX expands plane elements, trusses, beams and shells into solids, and some things get lost on the way. */
    private void expansions() {
        Set<Procedure.Kind> kinds =
                model.steps().stream().map(step -> step.procedure().kind()).collect(Collectors.toSet());
        boolean dynamic = kinds.contains(Procedure.Kind.DYNAMIC);
        boolean implicit = model.steps().stream()
                .anyMatch(step -> step.procedure().kind() == Procedure.Kind.DYNAMIC
                        && !step.procedure().explicit());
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
                note(place, "plane-buckling-doubled");
            }
            if (halved && implicit) {
                note(place, "plane-mass-halved");
            }
            if (type.family() == Family.AXISYMMETRIC
                    && kinds.contains(Procedure.Kind.FREQUENCY)
                    && Optional.ofNullable(model.material(element))
                            .filter(material -> !material.isotropic())
                            .isPresent()) {
                note(place, "ring-twists");
            }
            if (type.family().truss()
                    && (dynamic || kinds.contains(Procedure.Kind.FREQUENCY) || kinds.contains(Procedure.Kind.BUCKLE))) {
                note(place, "trusses-bend");
            }
            if (dynamic
                    && Arrays.stream(Model.translations(mesh.nodes(element)))
                            .anyMatch(freedom -> model.physics().velocities().getOrDefault(freedom, 0.0) != 0)) {
                note(place, "expanded-velocities");
            }
        }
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
        boolean turned = false;
        for (Step step : model.steps()) {
            if (step.procedure().modal() && conducts && onlyModal && joined) {
                note(step.place(), "joined-for-heat-only");
            }
            if (step.procedure().modal() && model.uses(ConventionFacts::ogden)) {
                note(step.place(), "ogden-at-rest");
            }
            if (step.procedure().kind() == Procedure.Kind.BUCKLE && model.uses(ConventionFacts::stiffensInVolume)) {
                note(step.place(), "rubber-buckles");
            }
            if (step.procedure().modal() && turned && holdsSkewBeam(step)) {
                note(step.place(), "skew-clamp-loosens");
            }
            turned |= step.finite() && !step.perturbation();
            if (step.procedure().kind() == Procedure.Kind.FREQUENCY
                    && step.base() == Step.Base.UNSTRESSED
                    && model.uses(ConventionFacts::vibratesWithTemperature)) {
                note(step.place(), "modes-after-heat");
            }
            boolean touches = step.preloaded()
                    && !model.constraints(Constraint.Contact.class).isEmpty();
            if (step.procedure().kind() == Procedure.Kind.BUCKLE && (springs || touches)) {
                note(step.place(), "springs-buckle");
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
                note(step.place(), "back-stress-reversed");
            }
            if (onePoint && step.procedure().thermal()) {
                note(step.place(), "one-point-conduction");
            }
        }
    }

    /** In a buckling step CalculiX takes the thermal strain from the temperatures that it has last reached (arpackbu.c). */
    private void warmBuckling() {
        if (!model.uses(material -> material.expansion() != null)) {
            return;
        }
        boolean expanded = IntStream.range(0, mesh.elementCount())
                .anyMatch(element -> mesh.family(element) != Family.SOLID && model.material(element) != null);
        boolean heated = false;
        boolean strained = false;
        for (Step step : model.steps()) {
            if (step.procedure().kind() == Procedure.Kind.BUCKLE && heated && expanded) {
                note(step.place(), "expanded-temperature-buckles");
            } else if (step.procedure().kind() == Procedure.Kind.BUCKLE && strained && step.preloaded()) {
                note(step.place(), "temperature-buckles");
            }
            heated |= !step.loads(Load.Temperature.class).isEmpty();
            if (step.procedure().mechanical() && !step.perturbation()) {
                strained = step.procedure().thermal()
                        || step.loads(Load.Temperature.class).stream()
                                .anyMatch(load -> step.finalValue(load) != model.initialTemperatures()[load.node()]);
            }
        }
    }

    /** Whether a rotation is held at a beam whose section has a direction between the global axes. */
    private boolean holdsSkewBeam(Step step) {
        Set<Integer> clamped = step.loads(Load.Support.class).stream()
                .filter(support -> support.direction() > 2 && support.direction() < Model.FREEDOMS)
                .map(Load.Support::node)
                .collect(Collectors.toSet());
        return IntStream.range(0, mesh.elementCount())
                .filter(element -> Arrays.stream(mesh.nodes(element)).anyMatch(clamped::contains))
                .mapToObj(model::section)
                .anyMatch(section -> section != null
                        && section.across() instanceof CrossSection.Profile profile
                        && Math.abs(profile.direction().get(profile.direction().dominant()))
                                < 0.999 * profile.direction().norm());
    }

    /** Whether the second term of a rubber's volumetric energy outweighs the first at a change of volume of a few percent. */
    private static boolean stiffensInVolume(Material material) {
        Material.Hyperelasticity rubber = material.hyperelasticity();
        if (rubber == null || rubber.order() < 2) {
            return false;
        }
        double[] constants = rubber.constants().rows()[0];
        int first = constants.length - rubber.order();
        return constants[first + 1] < 1e-3 * constants[first];
    }

    private static boolean vibratesWithTemperature(Material material) {
        return (material.density() != null && material.density().rows().length > 1)
                || (material.elasticity() != null
                        && material.elasticity().constants().rows().length > 1);
    }

    private static boolean ogden(Material material) {
        return material.hyperelasticity() != null && material.hyperelasticity().potential() == Material.Potential.OGDEN;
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
                        note(load.place(), "face-loads-shift");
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
                        .forEach(support -> note(support.place(), "transformed-support"));
            }
            held.clear();
            supports.forEach(support -> held.add(Model.freedom(support.node(), support.direction())));
        }
        model.steps().stream()
                .flatMap(step -> step.loads(Load.Heat.class).stream())
                .filter(heat -> heat.way() == Load.Way.POINT && model.frames().containsKey(heat.target()))
                .findFirst()
                .ifPresent(heat -> note(heat.place(), "transformed-flux"));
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
                    note(support.place(), "fixed-rotation");
                } else if (step.number() > 1 && model.frames().containsKey(support.node())) {
                    note(support.place(), "fixed-in-transform");
                } else if (moved
                        && step.procedure().kind() == Procedure.Kind.BUCKLE
                        && !atRest.contains(support.place())) {
                    note(support.place(), "fixed-in-buckling");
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

    /** CalculiX's *DISTRIBUTING spreads the loads of its reference node once, as it reads them, and joins nothing (couplings.f). */
    private void couplings() {
        Map<Integer, Constraint.Distributing> byReference = new HashMap<>();
        model.constraints(Constraint.Distributing.class).stream()
                .filter(spread -> spread.listed() != 0)
                .forEach(spread -> byReference.put(spread.reference(), spread));
        if (byReference.isEmpty()) {
            return;
        }
        IntStream.concat(
                        Arrays.stream(mesh.nodesOf(
                                IntStream.range(0, mesh.elementCount()).toArray())),
                        model.constraints().stream()
                                .filter(constraint -> !(constraint instanceof Constraint.Distributing))
                                .flatMapToInt(Constraint::members))
                .mapToObj(byReference::get)
                .filter(Objects::nonNull)
                .forEach(spread -> note(spread.place(), "coupling-joins-nothing"));
        model.steps().forEach(step -> coupling(step, byReference));
    }

    private void coupling(Step step, Map<Integer, Constraint.Distributing> byReference) {
        step.loads(Load.Support.class).stream()
                .filter(support -> byReference.containsKey(support.node()) && support.direction() < Model.FREEDOMS)
                .forEach(support -> note(support.place(), "coupling-joins-nothing"));
        Map<Integer, List<Load.Force>> loads = step.loads(Load.Force.class).stream()
                .filter(force -> force.magnitude().value() != 0)
                .collect(Collectors.groupingBy(Load.Force::node));
        byReference.forEach((reference, spread) -> {
            List<Load.Force> own = loads.getOrDefault(reference, List.of());
            own.stream()
                    .filter(force -> force.direction() > 2 && (spread.listed() >> force.direction() & 1) == 0)
                    .forEach(force -> note(force.place(), "coupling-drops-moment"));
            List<Load.Force> shared = Stream.concat(
                            own.stream(),
                            Arrays.stream(spread.nodes())
                                    .mapToObj(node -> loads.getOrDefault(node, List.of()))
                                    .flatMap(List::stream))
                    .toList();
            if (!own.isEmpty()
                    && shared.stream()
                                    .map(force -> statedIn(step, force))
                                    .distinct()
                                    .count()
                            > 1) {
                note(own.get(0).place(), "coupling-loads-replaced");
            }
            if (shared.stream()
                            .map(force -> force.magnitude().amplitude())
                            .distinct()
                            .count()
                    > 1) {
                note(shared.get(0).place(), "coupling-loads-replaced");
            }
            if (step.printouts().stream()
                    .anyMatch(printout -> printout.nodal()
                            && printout.frequency() > 0
                            && Arrays.binarySearch(printout.members(), reference) >= 0)) {
                note(spread.place(), "coupling-prints-zero");
            }
        });
    }

    /** Whether a load is new in a step, or inherited. */
    private boolean statedIn(Step step, Load.Force force) {
        return step.number() == 1
                || model.steps().get(step.number() - 2).loads().stream()
                        .noneMatch(earlier -> earlier.place().equals(force.place()));
    }
}
