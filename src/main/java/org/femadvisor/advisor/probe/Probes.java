package org.femadvisor.advisor.probe;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.BrickShare;
import org.femadvisor.advisor.fact.BrickStop;
import org.femadvisor.advisor.fact.BucklingFactor;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.fact.ProbeSkipped;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.advisor.repair.Repairs;
import org.femadvisor.advisor.steering.Course;
import org.femadvisor.fem.algebra.TooLarge;
import org.femadvisor.fem.analysis.Analysis;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Reanalysis;
import org.femadvisor.fem.analysis.Snapshot;
import org.femadvisor.fem.analysis.Solution;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.expansion.Expansion;
import org.femadvisor.fem.model.Adjacency;
import org.femadvisor.fem.model.ElementType;
import org.femadvisor.fem.model.Family;
import org.femadvisor.fem.model.Formulation;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Shape;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Carries out the experiments that rules ask for, as far as the budget goes. */
public final class Probes {
    private static final Map<String, String> TRIALS = Map.of(
            "incompatible",
            "with incompatible modes",
            "mixed",
            "with a separate pressure field",
            "full",
            "with full integration",
            "locking",
            "without the locking");

    private final Reading reading;
    private final Regions regions;
    private final Budget budget;
    private final Controller controller;
    private final Answer answer;

    /** By the types that were expanded. Several suspicions may ask for the same solve. */
    private final Map<Set<String>, Optional<Answer>> onBricks = new HashMap<>();

    /** The answer is that of the main solve, and the controller steers any nonlinear experiment. */
    public Probes(Reading reading, Regions regions, Budget budget, Controller controller, Answer answer) {
        this.reading = reading;
        this.regions = regions;
        this.budget = budget;
        this.controller = controller;
        this.answer = answer;
    }

    private static Fact skipped(ProbeRequest request, String reason) {
        return new ProbeSkipped(request.id(), request.subject(), reason);
    }

    private Fact within(double work, ProbeRequest request, Supplier<Optional<? extends Fact>> experiment) {
        if (!budget.allows(work)) {
            return skipped(request, "the budget of --probes did not allow it");
        }
        try {
            return experiment
                    .get()
                    .<Fact>map(fact -> fact)
                    .orElseGet(() -> skipped(request, "the experiment gave no answer"));
        } catch (TooLarge e) {
            return skipped(request, String.valueOf(e.getMessage()));
        }
    }

    /** The experiment that needs a linear step's factorisation. */
    public Fact buckling(ProbeRequest request, Solution solution, Reanalysis reanalysis) {
        Step step = solution.step();
        return within(
                reanalysis.bucklingWork(),
                request,
                () -> Optional.of(reanalysis
                        .buckling()
                        .map(mode -> new BucklingFactor(
                                step.place(),
                                step.number(),
                                mode.value(),
                                Course.describe(reading.model(), mode.vector())))
                        .orElse(new BucklingFactor(step.place(), step.number(), Double.POSITIVE_INFINITY, ""))));
    }

    /** Any other experiment. Those on a refined mesh start from the state of a linear step. */
    public Fact run(ProbeRequest request, @Nullable Snapshot linear) {
        Model model = reading.model();
        double main = budget.mainWork();
        return switch (request.experiment()) {
            case "formulation" ->
                within(
                        main,
                        request,
                        () -> compare(
                                new Elements(
                                        model,
                                        type -> type.name().equals(request.subject())
                                                ? sound(type, request.argument())
                                                : type),
                                request,
                                TRIALS.getOrDefault(request.argument(), "")));
            case "expansion", "expansion-share" -> expanded(request);
            case "order" ->
                within(main * (model.mesh().family(0) == Family.SOLID ? 30 : 8), request, () -> raised(request));
            case "nonlinear" ->
                within(
                        8 * main,
                        request,
                        () -> compare(
                                new Elements(model.withSteps(model.steps().stream()
                                        .map(Step::withFinite)
                                        .toList())),
                                request,
                                "with NLGEOM"));
            case "peak" ->
                linear == null
                        ? skipped(request, "it needs a linear step")
                        : within(new PeakProbe(linear).work(), request, () -> new PeakProbe(linear).run());
            case "refinement" ->
                linear == null ? skipped(request, "it needs a linear step") : refined(request, linear.solution());
            default -> skipped(request, "there is no experiment called " + request.experiment());
        };
    }

    private static ElementType sound(ElementType type, String kind) {
        if (kind.equals("locking")) {
            return type.with(Formulation.LOCKING);
        }
        boolean mixed = kind.equals("mixed")
                || type.hybrid()
                || type.formulation() == Formulation.SELECTIVE
                || (type.formulation() == Formulation.REDUCED && !type.shape().quadratic());
        Formulation formulation = kind.equals("incompatible")
                ? Formulation.INCOMPATIBLE
                : kind.equals("full") ? Formulation.FULL : type.formulation();
        return new ElementType(
                type.name(),
                type.family(),
                type.shape(),
                type.nodeCount(),
                formulation,
                mixed || kind.equals("full"),
                true,
                false);
    }

    private Optional<Comparison> compare(Elements elements, ProbeRequest request, String trial) {
        Answer reference = new Answer();
        Analysis.run(elements, controller, reference);
        // An experiment may also bring in a fault that only another solver has.
        return request.argument().equals("locking")
                ? reference.against(answer, request, trial)
                : answer.against(reference, request, trial);
    }

    /** Of all beams and shells, or for a share, of one type. */
    private Fact expanded(ProbeRequest request) {
        Model model = reading.model();
        boolean alone = request.experiment().equals("expansion-share");
        List<ElementType> types = regions.all().stream()
                .map(Regions.Members::type)
                .filter(type ->
                        type.family().structural() && (!alone || type.name().equals(request.subject())))
                .toList();
        Optional<String> obstacle = Expansion.obstacle(model, types::contains);
        if (obstacle.isPresent()) {
            return skipped(request, obstacle.get());
        }
        // A beam has about three times its freedoms as a brick, and a quadratic shell a sixth more.
        boolean shells =
                regions.all().stream().anyMatch(region -> region.type().shape().dimension() > 1);
        double factor =
                !shells ? 20 : types.stream().anyMatch(type -> type.shape().quadratic()) ? 2 : 1;
        Set<String> names = types.stream().map(ElementType::name).collect(Collectors.toSet());
        return within(onBricks.containsKey(names) ? 0 : factor * budget.mainWork(), request, () -> {
            Optional<Answer> bricks =
                    onBricks.computeIfAbsent(names, key -> solved(Expansion.of(model, types::contains)));
            if (bricks.isEmpty()) {
                return Optional.of(new BrickStop(request.subject()));
            }
            return bricks.get()
                    .against(answer, request, "without CalculiX's expansion")
                    .map(whole -> alone ? new BrickShare(request.subject(), whole.deviation()) : whole);
        });
    }

    /** Empty if a linear model finds no equilibrium. A nonlinear one keeps the steps that it finishes. */
    private Optional<Answer> solved(Model expanded) {
        Answer bricks = new Answer(reading.model().mesh().nodesOf(new Elements(reading.model()).active()));
        boolean stopped =
                Analysis.run(new Elements(expanded), controller, bricks).stop() != null;
        return stopped && expanded.steps().stream().noneMatch(expanded::nonlinear)
                ? Optional.empty()
                : Optional.of(bricks);
    }

    private Optional<Comparison> raised(ProbeRequest request) {
        Regions.Members region = regions.all().stream()
                .filter(members -> members.type().name().equals(request.subject()))
                .findFirst()
                .orElseThrow();
        String quadratic = Vocabulary.get().elements(reading.dialect()).stream()
                .filter(type -> type.standard()
                        && type.family() == region.type().family()
                        && type.shape() == Subdivision.quadratic(region.type().shape()))
                .findFirst()
                .orElseThrow()
                .name();
        try {
            Reading raised = Repairs.apply(
                    new Remedy(request.id(), region.place(), "retype", region.name(), quadratic, false),
                    reading,
                    regions);
            return raised.damage().isPresent()
                    ? Optional.empty()
                    : compare(
                            new Elements(
                                    raised.model(),
                                    type -> request.argument().equals("mixed") ? sound(type, "mixed") : type),
                            request,
                            "with midside nodes");
        } catch (Refusal impossible) {
            return Optional.empty();
        }
    }

    /** Compares the root mean square of the displacements, which a point load's own dimple hardly changes. */
    private Fact refined(ProbeRequest request, Solution solution) {
        Model model = solution.model();
        int[] elements = solution.elements().active();
        if (!model.constraints().isEmpty()
                || !Arrays.stream(elements)
                        .allMatch(element -> model.mesh().family(element).continuum())) {
            return skipped(request, "only meshes of continuum elements without constraints are refined");
        }
        Shape shape = model.mesh().type(elements[0]).shape();
        return within(budget.mainWork() * Math.pow(shape.quadratic() ? 3 : 7, shape.dimension()), request, () -> {
            Patch patch = new Patch(solution, new Adjacency(model.mesh()), elements, true);
            IntHashSet loaded = IntHashSet.from(solution.step().loads(Load.Force.class).stream()
                    .mapToInt(Load.Force::node)
                    .toArray());
            int[] nodes = Arrays.stream(model.mesh().nodesOf(elements))
                    .filter(node -> !loaded.contains(node))
                    .toArray();
            double coarse = meanMotion(solution, Arrays.stream(nodes));
            return patch.solve()
                    .map(fine -> meanMotion(fine, Arrays.stream(nodes).map(patch::heir)))
                    .filter(fine -> fine > 0)
                    .map(fine -> new Comparison(
                            request.id(),
                            request.subject(),
                            "mean deflection",
                            "with elements of half the size",
                            coarse,
                            fine,
                            coarse < fine));
        });
    }

    private static double meanMotion(Solution solution, IntStream nodes) {
        return Math.sqrt(nodes.mapToDouble(node ->
                        Math.pow(solution.configuration().translation(node).norm(), 2))
                .average()
                .orElse(0));
    }
}
