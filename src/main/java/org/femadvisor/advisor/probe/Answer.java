package org.femadvisor.advisor.probe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Solution;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Step;

/** The few figures by which two solutions of one problem are compared, step by step. */
public final class Answer {
    private record Figures(double deflection, double force, boolean driven) {}

    private final Map<Integer, Figures> steps = new TreeMap<>();

    public void add(Solution solution) {
        int moved = solution.mostDisplaced();
        if (solution.endsStep() && moved >= 0) {
            Step step = solution.step();
            boolean driven = step.loads(Load.Support.class).stream().anyMatch(support -> step.finalValue(support) != 0);
            steps.put(
                    step.number(),
                    new Figures(
                            solution.configuration().translation(moved).norm(),
                            Vectors.dot(
                                    solution.internal(),
                                    solution.configuration().displacement()),
                            driven));
        }
    }

    /** The figure of this answer that lies farthest from the reference's. Prescribed displacements are judged by the work that they take. */
    Optional<Comparison> against(Answer reference, ProbeRequest request) {
        List<Comparison> comparisons = new ArrayList<>();
        steps.forEach((number, own) -> {
            Figures other = reference.steps.get(number);
            if (other != null && other.deflection() > 0) {
                comparisons.add(comparison(request, "deflection", own.deflection(), other.deflection(), false));
            }
            if (other != null && own.driven() && other.force() > 1e-6 * own.force()) {
                comparisons.add(comparison(request, "stiffness", own.force(), other.force(), true));
            }
        });
        return comparisons.stream()
                .filter(comparison -> Double.isFinite(comparison.ratio()))
                .max(Comparator.comparingDouble(Comparison::deviation));
    }

    private static Comparison comparison(
            ProbeRequest request, String quantity, double actual, double reference, boolean growsWithStiffness) {
        return new Comparison(
                request.experiment(),
                request.region(),
                request.argument(),
                quantity,
                actual,
                reference,
                actual / reference,
                Math.abs(actual / reference - 1),
                actual > reference == growsWithStiffness);
    }
}
