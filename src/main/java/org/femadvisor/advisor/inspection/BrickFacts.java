package org.femadvisor.advisor.inspection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.BrickForm;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.expansion.Cuts;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;

/** Measures where CalculiX's expansion of beams and shells departs from their theory. */
final class BrickFacts {
    /** A section whose centre lies within this share of its depth from the node is centred, but for rounding. */
    private static final double CENTRED = 1e-3;

    /** The sums of the magnitudes of all forces and of all moments of a step. */
    private record LoadTotals(double forces, double moments) {}

    private final Model model;
    private final double stackedShare;
    private final Strips strips;
    private final Cuts cuts;

    /** For each of the first steps. */
    private final List<LoadTotals> totals;

    /** For each of those steps, its nodal forces and moments by node. */
    private final List<Map<Integer, List<Load.Force>>> nodalLoads;

    /** Many regions may meet at one node. */
    private final Map<Integer, List<Vec3>> centresAt = new HashMap<>();

    private BrickFacts(Model model, Adjacency adjacency, Limits limits) {
        this.model = model;
        stackedShare = limits.value("stacked-knots");
        strips = new Strips(model, adjacency);
        cuts = new Cuts(model, adjacency);
        totals = model.steps().stream()
                .limit(Inspection.MEASURED_STEPS)
                .map(step -> step.loads(Load.Force.class).isEmpty() ? new LoadTotals(0, 0) : totals(step))
                .toList();
        nodalLoads = model.steps().stream()
                .limit(totals.size())
                .map(step -> step.loads(Load.Force.class).stream().collect(Collectors.groupingBy(Load.Force::node)))
                .toList();
    }

    static List<Fact> of(Reading reading, Regions regions, Adjacency adjacency, Limits limits) {
        List<Regions.Members> thin = ThinFacts.thin(regions);
        return reading.dialect() != Dialect.CALCULIX || thin.isEmpty()
                ? List.of()
                : thin.stream()
                        .<Fact>map(new BrickFacts(reading.model(), adjacency, limits)::form)
                        .toList();
    }

    private LoadTotals totals(Step step) {
        double[] forces = AppliedLoads.atEnd(model, step);
        double forceSum = 0;
        double momentSum = 0;
        for (int node = 0; node < model.mesh().nodeCount(); node++) {
            forceSum += Vec3.of(forces, Model.freedom(node, 0)).norm();
            momentSum += Vec3.of(forces, Model.freedom(node, 3)).norm();
        }
        return new LoadTotals(forceSum, momentSum);
    }

    private BrickForm form(Regions.Members region) {
        Section section = Objects.requireNonNull(region.section());
        int[] nodes = model.mesh().nodesOf(region.elements());
        CrossSection.Profile profile = section.across() instanceof CrossSection.Profile given ? given : null;
        double depth = profile == null ? section.measure() : profile.depth();
        Map<Integer, Vec3> offsets = new HashMap<>();
        int knots = 0;
        for (int node : nodes) {
            List<Vec3> centres = centresAt.computeIfAbsent(node, cuts::centres);
            knots += centres.size() > 1 ? 1 : 0;
            if (centres.size() == 1 && centres.get(0).norm() > CENTRED * depth) {
                offsets.put(node, centres.get(0).times(1 / depth));
            }
        }
        double span = 2 * model.mesh().radius(nodes);
        double knotShare = knots / (double) nodes.length;
        boolean layered = section.materials().count() > 1;
        double lever = share(
                nodes,
                span,
                (load, along) -> load.direction() < 3
                        ? offsets.getOrDefault(load.node(), Vec3.ZERO)
                                .cross(along)
                                .norm()
                        : 0);
        double drilling = share(
                nodes,
                span,
                (load, along) -> load.direction() >= 3
                        ? Math.abs(cuts.normal(load.node()).dot(along)) / span
                        : 0);
        double torsion = profile == null ? 1 : profile.asOneBrick().torsionConstant() / profile.torsionConstant();
        return new BrickForm(
                region.name(),
                knots,
                knotShare > stackedShare,
                layered,
                !offsets.isEmpty(),
                lever,
                drilling,
                strips.oneWay(region.elements()),
                torsion,
                knotShare);
    }

    /** The largest weighted sum of a step's loads on some nodes, over all its loads. Moments count as forces at the end of a span. */
    private double share(int[] nodes, double span, ToDoubleBiFunction<Load.Force, Vec3> weight) {
        return IntStream.range(0, totals.size())
                .mapToDouble(k -> {
                    Step step = model.steps().get(k);
                    double all = totals.get(k).forces() + totals.get(k).moments() / span;
                    double part = Arrays.stream(nodes)
                            .boxed()
                            .flatMap(node -> nodalLoads.get(k).getOrDefault(node, List.of()).stream())
                            .mapToDouble(load -> Math.abs(step.finalValue(load))
                                    * weight.applyAsDouble(load, model.direction(load.node(), load.direction())))
                            .sum();
                    return all > 0 ? part / all : 0;
                })
                .max()
                .orElse(0);
    }
}
