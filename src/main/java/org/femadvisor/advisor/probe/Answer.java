package org.femadvisor.advisor.probe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Modes;
import org.femadvisor.fem.analysis.Results;
import org.femadvisor.fem.analysis.Solution;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Step;

/** The few figures by which two solutions of one problem are compared, step by step. */
public final class Answer implements Results {
    private record Figure(String quantity, double value, boolean growsWithStiffness) {}

    private final Map<String, Figure> figures = new TreeMap<>();

    @Override
    public void equilibrium(Solution solution) {
        Step step = solution.step();
        if (step.procedure().inertial()) {
            // The state at one time hangs on the phase, and the peak does not.
            figures.merge(
                    step.number() + "deflection",
                    new Figure("deflection", solution.largestDisplacement(), false),
                    (a, b) -> a.value() > b.value() ? a : b);
            return;
        }
        int moved = solution.endsStep() && step.procedure().mechanical() ? solution.mostDisplaced() : -1;
        if (moved >= 0 && step.procedure().pathEnd() == null) {
            put(
                    step,
                    new Figure(
                            "deflection",
                            solution.configuration().translation(moved).norm(),
                            false));
            // Prescribed displacements are judged by the work that they take, unless they only move the model rigidly.
            double work =
                    Vectors.dot(solution.internal(), solution.configuration().displacement());
            boolean strained = Math.abs(work)
                    > 1e-9
                            * solution.elements().forceScale()
                            * Math.pow(
                                    solution.configuration().translation(moved).norm(), 2);
            if (strained
                    && step.loads(Load.Support.class).stream().anyMatch(support -> step.finalValue(support) != 0)) {
                put(step, new Figure("stiffness", work, true));
            }
        }
    }

    @Override
    public void modes(Modes modes) {
        double highest = modes.figure(modes.values().length - 1);
        // The first modes of a free body are rigid.
        IntStream.range(0, modes.values().length)
                .mapToDouble(modes::figure)
                .filter(figure -> modes.buckling() || figure > 1e-3 * highest)
                .findFirst()
                .ifPresent(figure -> put(
                        modes.step(),
                        new Figure(modes.buckling() ? "buckling factor" : "lowest frequency", figure, true)));
    }

    private void put(Step step, Figure figure) {
        figures.put(step.number() + figure.quantity(), figure);
    }

    /** The figure of this answer that lies farthest from the reference's. What unloading leaves is too small to count. */
    Optional<Comparison> against(Answer reference, ProbeRequest request, String trial) {
        List<Comparison> comparisons = new ArrayList<>();
        figures.forEach((key, own) -> {
            Figure other = reference.figures.get(key);
            double largest = reference.figures.values().stream()
                    .filter(figure -> figure.quantity().equals(own.quantity()))
                    .mapToDouble(Figure::value)
                    .max()
                    .orElse(0);
            if (other != null && other.value() > 1e-3 * largest) {
                comparisons.add(new Comparison(
                        request.id(),
                        request.subject(),
                        own.quantity(),
                        trial,
                        own.value(),
                        other.value(),
                        (own.value() > other.value()) == own.growsWithStiffness()));
            }
        });
        return comparisons.stream()
                .filter(comparison -> Double.isFinite(comparison.ratio()))
                .max(Comparator.comparingDouble(Comparison::deviation));
    }
}
