package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Imbalance;
import org.femadvisor.advisor.fact.RegionResult;
import org.femadvisor.advisor.fact.StepResult;
import org.femadvisor.advisor.fact.TemperatureSpread;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.balance.Defect;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.post.ErrorEstimate;
import org.femadvisor.fem.post.Snapshot;
import org.femadvisor.fem.solver.EdgeMotion;
import org.femadvisor.fem.solver.Solution;
import org.jspecify.annotations.Nullable;

/** What a solved state shows, step by step and region by region. */
public final class ResultFacts {
    /** Energy below this share of the stiffness times the largest displacement squared is rounding. */
    private static final double UNSTRAINED = 1e-14;
    /** Temperatures whose range is below this share of the largest are uniform. */
    private static final double UNIFORM = 1e-6;

    private ResultFacts() {}

    /** Without an estimate the costlier measurements are left out too. */
    public static List<Fact> of(
            Snapshot snapshot, Regions regions, double imbalance, @Nullable ErrorEstimate estimate) {
        Solution solution = snapshot.solution();
        Model model = solution.model();
        Step step = solution.step();
        int[] active = solution.elements().active();
        double energy = Math.max(
                Arrays.stream(active)
                        .mapToDouble(element -> snapshot.energy(element) + snapshot.hourglassEnergy(element))
                        .sum(),
                Double.MIN_NORMAL);
        // A body that only moves or expands freely has no stress to be wrong about.
        boolean strained = energy
                > UNSTRAINED
                        * solution.elements().forceScale()
                        * Math.pow(Vectors.largest(solution.configuration().displacement()), 2);
        int worst = estimate == null
                ? 0
                : IntStream.range(0, estimate.shares().length)
                        .boxed()
                        .max(Comparator.comparingDouble(element -> estimate.shares()[element]))
                        .orElse(0);
        double error = Double.NaN;
        if (estimate != null) {
            error = strained ? estimate.overall() : 0;
        }
        List<Fact> facts = new ArrayList<>(ThinResults.flexures(snapshot, regions));
        facts.addAll(temperatureSpreads(solution, regions));
        facts.add(new StepResult(
                step.place(),
                step.number(),
                model.nonlinear(step) || step.procedure().kind() != Procedure.Kind.STATIC,
                step.finite(),
                imbalance,
                step.finite() ? 0 : secondOrder(solution) / energy,
                error,
                model.mesh().place(worst),
                model.mesh().elementLabels().name(worst)));
        for (Regions.Members region : regions.all()) {
            List<PointResult> points = Arrays.stream(region.elements())
                    .boxed()
                    .flatMap(element -> snapshot.points(element).stream())
                    .toList();
            double volume = points.stream().mapToDouble(PointResult::volume).sum();
            if (volume > 0) {
                facts.add(new RegionResult(
                        region.name(),
                        region.type().name(),
                        step.number(),
                        Arrays.stream(region.elements())
                                        .mapToDouble(
                                                element -> snapshot.energy(element) + snapshot.hourglassEnergy(element))
                                        .sum()
                                / energy,
                        exceeded(
                                points,
                                point -> Math.sqrt(2
                                        * point.energy()
                                        / solution.elements()
                                                .material(region.elements()[0])
                                                .modulus())),
                        exceeded(points, PointResult::plasticStrain),
                        points.stream()
                                        .filter(point -> point.plasticStrain() > 0)
                                        .mapToDouble(PointResult::volume)
                                        .sum()
                                / volume,
                        strained
                                ? Arrays.stream(region.elements())
                                                .mapToDouble(snapshot::hourglassEnergy)
                                                .sum()
                                        / energy
                                : 0));
            }
        }
        return facts;
    }

    /** The greatest of a step's defects. */
    public static List<Fact> imbalance(Model model, Step step, List<Defect> defects) {
        return defects.stream()
                .max(Comparator.comparingDouble(Defect::share))
                .<Fact>map(worst -> new Imbalance(
                        step.place(),
                        step.number(),
                        Words.id(worst.law()),
                        worst.share(),
                        worst.node() < 0 ? "" : model.mesh().nodeLabels().name(worst.node())))
                .stream()
                .toList();
    }

    /** The value that a twentieth of the volume exceeds, which a singular point cannot move. */
    private static double exceeded(List<PointResult> points, ToDoubleFunction<PointResult> measure) {
        double[] values = points.stream().mapToDouble(measure).toArray();
        double left = points.stream().mapToDouble(PointResult::volume).sum() / 20;
        for (int index : IndirectSort.mergesort(0, values.length, (a, b) -> Double.compare(values[b], values[a]))) {
            left -= points.get(index).volume();
            if (left < 0) {
                return values[index];
            }
        }
        return 0;
    }

    /** The energy of the strain that linear kinematics leaves out: half the square of each element's largest turn. */
    private static double secondOrder(Solution solution) {
        Model model = solution.model();
        return Arrays.stream(solution.elements().active())
                .filter(element -> model.material(element) != null)
                .mapToDouble(element -> {
                    double turn = EdgeMotion.of(
                                    model.mesh(),
                                    element,
                                    solution.configuration(),
                                    solution.configuration().displacement())
                            .turn();
                    return solution.elements().material(element).modulus()
                            * model.volume(element)
                            * Math.pow(turn, 4)
                            / 8;
                })
                .sum();
    }

    private static List<Fact> temperatureSpreads(Solution solution, Regions regions) {
        Model model = solution.model();
        if (!model.uses(material -> material.expansion() != null)) {
            return List.of();
        }
        double[] temperature = solution.configuration().temperature();
        double whole = range(Dense.gather(
                temperature, model.mesh().nodesOf(solution.elements().active())));
        if (whole <= UNIFORM * Vectors.largest(temperature)) {
            return List.of();
        }
        List<Fact> facts = new ArrayList<>();
        for (Regions.Members region : regions.all()) {
            Material material = model.material(region.elements()[0]);
            if (material != null && material.expansion() != null) {
                double widest = Arrays.stream(region.elements())
                        .mapToDouble(element ->
                                range(Dense.gather(temperature, model.mesh().nodes(element))))
                        .max()
                        .orElse(0);
                facts.add(new TemperatureSpread(
                        region.place(),
                        region.name(),
                        region.type().name(),
                        solution.step().number(),
                        widest / whole));
            }
        }
        return facts;
    }

    static double range(double[] values) {
        DoubleSummaryStatistics statistics = Arrays.stream(values).summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }
}
