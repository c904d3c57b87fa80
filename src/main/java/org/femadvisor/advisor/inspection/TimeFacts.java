package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.TimeStepping;
import org.femadvisor.advisor.fact.WaveCrossing;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.assembly.HeatLoads;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.fem.space.Space;

/** The time steps of a deck, against its loads and its mesh. */
final class TimeFacts {
    /** A relative change below this is rounding. */
    private static final double ROUNDING = 1e-9;

    private TimeFacts() {}

    static List<Fact> of(Model model, Limits limits) {
        List<Fact> facts = new ArrayList<>();
        model.steps().stream()
                .filter(step -> step.procedure().timed())
                .forEach(step -> facts.add(stepping(model, step, limits.value("load-jump"))));
        if (model.steps().stream().anyMatch(step -> step.procedure().kind() == Procedure.Kind.DYNAMIC)) {
            crossing(model, limits.value("tiny-crossing")).ifPresent(facts::add);
        }
        return facts;
    }

    private static TimeStepping stepping(Model model, Step step, double jump) {
        Timing timing = step.timing();
        double rise = Double.POSITIVE_INFINITY;
        double missed = 0;
        for (Magnitude load : step.loads().stream()
                .filter(load -> !(load instanceof Load.Temperature))
                .map(Load::magnitude)
                .distinct()
                .limit(200)
                .toList()) {
            double[] times = DoubleStream.concat(
                            DoubleStream.of(0, timing.period()),
                            load.corners(timing).filter(time -> time > 0 && time < timing.period()))
                    .sorted()
                    .distinct()
                    .toArray();
            double[] values =
                    Arrays.stream(times).map(time -> load.at(time, timing)).toArray();
            double range = Arrays.stream(values)
                    .map(value -> Math.abs(value - load.before()))
                    .max()
                    .orElse(0);
            boolean varies = range > ROUNDING * Vectors.largest(values);
            for (int k = 0; varies && k < times.length; k++) {
                if (k > 0) {
                    rise = Math.min(rise, range * (times[k] - times[k - 1]) / Math.abs(values[k] - values[k - 1]));
                } else if (Math.abs(values[0] - load.before()) > jump * range) {
                    rise = 0;
                }
                double before = Math.floor(times[k] / timing.initial() + ROUNDING) * timing.initial();
                double first = load.at(before, timing);
                double second = load.at(before + timing.initial(), timing);
                missed = Math.max(
                        missed,
                        Math.max(values[k] - Math.max(first, second), Math.min(first, second) - values[k]) / range);
            }
        }
        return new TimeStepping(
                step.procedure().place(),
                step.number(),
                timing.period(),
                timing.initial(),
                timing.fixed() ? timing.initial() : timing.maximum(),
                timing.fixed(),
                rise,
                missed,
                step.procedure().transientHeat() ? new HeatLoads(Space.of(model), step).shortestStep() : 0);
    }

    private static Optional<Fact> crossing(Model model, double tiny) {
        Mesh mesh = model.mesh();
        Elements elements = new Elements(model);
        int[] massive = Arrays.stream(elements.active())
                .filter(element -> Inertia.density(model, element) > 0)
                .toArray();
        double[] times = Arrays.stream(massive)
                .mapToDouble(element -> {
                    MaterialModel medium = elements.material(element);
                    double modulus = mesh.family(element).continuum() && mesh.family(element) != Family.PLANE_STRESS
                            ? Math.max(medium.modulus(), medium.bulkModulus())
                            : medium.modulus();
                    return mesh.shortestEdge(element)
                            / (mesh.type(element).shape().quadratic() ? 2 : 1)
                            * Math.sqrt(Inertia.density(model, element) / modulus);
                })
                .toArray();
        if (massive.length == 0 || !Double.isFinite(Vectors.largest(times))) {
            return Optional.empty();
        }
        int[] order = IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> times[k]))
                .mapToInt(k -> k)
                .toArray();
        double usual = times[order[Math.min(order.length - 1, 1 + order.length / 50)]];
        int[] few = Arrays.stream(order)
                .takeWhile(k -> times[k] < tiny * usual)
                .map(k -> massive[k])
                .toArray();
        return Optional.of(new WaveCrossing(
                mesh.place(massive[order[0]]), times[order[0]], usual, few.length, Inspection.examples(mesh, few)));
    }
}
