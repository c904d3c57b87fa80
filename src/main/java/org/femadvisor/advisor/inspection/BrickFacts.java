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
    private final Model model;
    private final Spanning spanning;
    private final Cuts cuts;

    /** For each of the first steps, the sums of the magnitudes of all its forces and of all its moments. */
    private final List<double[]> totals;

    /** For each of those steps, its nodal forces and moments by node. */
    private final List<Map<Integer, List<Load.Force>>> nodalLoads;

    /** Many regions may meet at one node. */
    private final Map<Integer, List<Vec3>> centresAt = new HashMap<>();

    private BrickFacts(Model model, Adjacency adjacency) {
        this.model = model;
        spanning = new Spanning(model, adjacency);
        cuts = new Cuts(model, adjacency);
        totals = model.steps().stream()
                .limit(20)
                .map(step -> step.loads(Load.Force.class).isEmpty() ? new double[2] : totals(step))
                .toList();
        nodalLoads = model.steps().stream()
                .limit(totals.size())
                .map(step -> step.loads(Load.Force.class).stream().collect(Collectors.groupingBy(Load.Force::node)))
                .toList();
    }

    static List<Fact> of(Reading reading, Regions regions, Adjacency adjacency) {
        List<Regions.Members> thin = ThinFacts.thin(regions);
        return reading.dialect() != Dialect.CALCULIX || thin.isEmpty()
                ? List.of()
                : thin.stream()
                        .<Fact>map(new BrickFacts(reading.model(), adjacency)::form)
                        .toList();
    }

    private double[] totals(Step step) {
        double[] forces = AppliedLoads.atEnd(model, step);
        double[] sums = new double[2];
        for (int first = 0; first < forces.length; first += 3) {
            sums[first / 3 % 2] += Vec3.of(forces, first).norm();
        }
        return sums;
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
            if (centres.size() == 1 && centres.get(0).norm() > 1e-3 * depth) {
                offsets.put(node, centres.get(0).times(1 / depth));
            }
        }
        double span = 2 * model.mesh().radius(nodes);
        return new BrickForm(
                region.name(),
                knots,
                2 * knots > nodes.length,
                section.materials().count() > 1,
                !offsets.isEmpty(),
                share(
                        nodes,
                        span,
                        (load, along) -> load.direction() < 3
                                ? offsets.getOrDefault(load.node(), Vec3.ZERO)
                                        .cross(along)
                                        .norm()
                                : 0),
                share(
                        nodes,
                        span,
                        (load, along) -> load.direction() >= 3
                                ? Math.abs(cuts.normal(load.node()).dot(along)) / span
                                : 0),
                spanning.oneWay(region.elements()),
                profile == null ? 1 : profile.asOneBrick().torsionConstant() / profile.torsionConstant());
    }

    /** The largest weighted sum of a step's loads on some nodes, over all its loads. Moments count as forces at the end of a span. */
    private double share(int[] nodes, double span, ToDoubleBiFunction<Load.Force, Vec3> weight) {
        return IntStream.range(0, totals.size())
                .mapToDouble(k -> {
                    Step step = model.steps().get(k);
                    double all = totals.get(k)[0] + totals.get(k)[1] / span;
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
