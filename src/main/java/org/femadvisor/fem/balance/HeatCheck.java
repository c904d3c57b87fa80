package org.femadvisor.fem.balance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Sweep;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembly;
import org.femadvisor.fem.assembly.Conduction;
import org.femadvisor.fem.assembly.HeatLoads;
import org.femadvisor.fem.element.thermal.Conductor;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.Solution;

/** Whether the heat that reaches each node leaves it again, and the prescribed temperatures hold. */
final class HeatCheck {
    private HeatCheck() {}

    static List<Defect> of(Solution solution) {
        Model model = solution.model();
        Step step = solution.step();
        double[] temperatures = solution.configuration().temperature();
        double[] conducted = new double[temperatures.length];
        double conductance = conduct(solution, conducted);
        // The heat that a transient stores depends on the state before, so there the solver's own sum is taken.
        double[] passedOn = step.procedure().transientHeat() ? solution.extras().heatFlow() : conducted;
        double[] supplied = Assembly.of(
                        List.of(new HeatLoads(solution.space(), step)),
                        solution.space().temperature(),
                        solution.configuration(),
                        solution.time(),
                        Tangent.NONE,
                        null)
                .external();
        double[] left = Vectors.plus(passedOn, -1, supplied);
        double scale = Math.max(
                Arrays.stream(passedOn).map(Math::abs).sum() / 2, 1e-6 * conductance * Vectors.largest(temperatures));
        boolean plasticHeat = step.procedure().transientHeat()
                && step.procedure().mechanical()
                && model.uses(material -> material.thermal().heatFraction() > 0);
        return plasticHeat
                ? List.of(prescribed(solution))
                : List.of(prescribed(solution), worstNode(solution, left, scale));
    }

    /** Adds what each node passes to its elements, and returns the largest conductance. */
    private static double conduct(Solution solution, double[] conducted) {
        Model model = solution.model();
        DoubleAccumulator largest = new DoubleAccumulator(Math::max, 0);
        Sweep.over(
                Conduction.conductors(model),
                element -> {
                    double[] own = Dense.gather(
                            solution.configuration().temperature(), model.mesh().nodes(element));
                    return new Conductor(solution.space(), element, solution.configuration()).flow(own, own, 0);
                },
                (element, flow) -> {
                    Dense.scatter(conducted, model.mesh().nodes(element), flow.heat());
                    largest.accumulate(CommonOps_DDRM.elementMaxAbs(flow.tangent()));
                });
        return largest.get();
    }

    private static Defect worstNode(Solution solution, double[] left, double scale) {
        int[] held = Joints.heldDirections(solution.model(), solution.step());
        Joints joints = new Joints(solution.model(), true);
        return Stream.concat(
                        joints.groups().stream(),
                        IntStream.range(0, left.length)
                                .filter(node -> !joints.joined(node))
                                .mapToObj(node -> new int[] {node}))
                .filter(group -> Arrays.stream(group).allMatch(node -> (held[node] >> Load.THERMAL & 1) == 0))
                .map(group -> Defect.of(
                        Defect.Law.HEAT,
                        Math.abs(Arrays.stream(Dense.gather(left, group)).sum()),
                        scale,
                        group[0]))
                .max(Comparator.comparingDouble(Defect::share))
                .orElse(new Defect(Defect.Law.HEAT, 0, -1));
    }

    private static Defect prescribed(Solution solution) {
        double[] temperatures = solution.configuration().temperature();
        double scale = Math.max(1, Vectors.largest(temperatures));
        return solution.step().loads(Load.Support.class).stream()
                .filter(support -> support.direction() == Load.THERMAL && !support.frozen())
                .map(support -> Defect.of(
                        Defect.Law.CONSTRAINT,
                        Math.abs(temperatures[support.node()] - solution.step().finalValue(support)),
                        scale,
                        support.node()))
                .max(Comparator.comparingDouble(Defect::share))
                .orElse(new Defect(Defect.Law.CONSTRAINT, 0, -1));
    }
}
