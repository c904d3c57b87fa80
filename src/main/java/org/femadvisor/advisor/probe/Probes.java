package org.femadvisor.advisor.probe;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.BucklingFactor;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.fact.ProbeSkipped;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.advisor.repair.Repairs;
import org.femadvisor.advisor.steering.IncrementLog;
import org.femadvisor.fem.algebra.TooLarge;
import org.femadvisor.fem.analysis.Analysis;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Reanalysis;
import org.femadvisor.fem.analysis.Snapshot;
import org.femadvisor.fem.analysis.Solution;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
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
    private final KeyResults answer;
    private final ExpansionProbe bricks;

    /** The elements and the answer are those of the main solve, and the controller steers any nonlinear experiment. */
    public Probes(
            Reading reading,
            Regions regions,
            Elements elements,
            Budget budget,
            Controller controller,
            KeyResults answer) {
        this.reading = reading;
        this.regions = regions;
        this.budget = budget;
        this.controller = controller;
        this.answer = answer;
        bricks = new ExpansionProbe(elements, regions, controller, answer);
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
                                IncrementLog.describe(reading.model(), mode.vector())))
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
            case "expansion", "expansion-share" ->
                bricks.obstacle(request)
                        .map(reason -> skipped(request, reason))
                        .orElseGet(() -> within(main * bricks.work(request), request, () -> bricks.run(request)));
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
        KeyResults reference = new KeyResults();
        Analysis.run(elements, controller, reference);
        // An experiment may also bring in a fault that only another solver has.
        return request.argument().equals("locking")
                ? reference.against(answer, request, trial)
                : answer.against(reference, request, trial);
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
