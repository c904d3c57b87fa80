package org.femadvisor.advisor.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.procedure.Results;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.fem.space.Configuration;
import org.jspecify.annotations.Nullable;

/** The few figures by which two solutions of one problem are compared, step by step. */
public final class KeyResults implements Results {
    private record Figure(int step, String quantity, double value, boolean growsWithStiffness) {
        String key() {
            return step + quantity;
        }
    }

    private final Map<String, Figure> figures = new TreeMap<>();

    /** Higher modes, and the rotations under moments. They count only if a request asks for all figures. */
    private final Map<String, Figure> further = new TreeMap<>();

    private final int @Nullable [] watched;

    private int lastFinishedStep;

    public KeyResults() {
        watched = null;
    }

    /** Of a model that has further nodes, whose displacements do not count. */
    KeyResults(int[] watched) {
        this.watched = watched;
    }

    @Override
    public void equilibrium(Solution solution) {
        Step step = solution.step();
        if (solution.endsStep()) {
            lastFinishedStep = step.number();
        }
        if (step.procedure().inertial()) {
            // The state at one time hangs on the phase, and the peak does not.
            Figure reached = new Figure(step.number(), "deflection", solution.largestDisplacement(), false);
            figures.merge(reached.key(), reached, (a, b) -> a.value() > b.value() ? a : b);
            return;
        }
        int moved = solution.endsStep() && step.procedure().mechanical() ? solution.mostDisplaced() : -1;
        if (moved >= 0 && step.procedure().pathEnd() == null) {
            motion(solution, watched == null ? IntStream.of(moved) : Arrays.stream(watched));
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
                put(new Figure(step.number(), "stiffness", work, true));
            }
        }
    }

    /** Pure torsion moves no node, and what rounding makes of that is no deflection. */
    private void motion(Solution solution, IntStream nodes) {
        Configuration state = solution.configuration();
        double deflection =
                nodes.mapToDouble(node -> state.translation(node).norm()).max().orElse(0);
        double rotation = solution.step().loads(Load.Force.class).stream()
                .filter(moment ->
                        moment.direction() / 3 == 1 && moment.magnitude().value() != 0)
                .mapToDouble(moment -> Math.abs(Vec3.of(state.displacement(), Model.freedom(moment.node(), 3))
                        .dot(solution.model().direction(moment.node(), moment.direction()))))
                .max()
                .orElse(0);
        putFurther(new Figure(solution.step().number(), "rotation", rotation, false));
        Mesh mesh = solution.model().mesh();
        double swing = Arrays.stream(solution.elements().active())
                .filter(element -> mesh.family(element).structural())
                .mapToDouble(element -> mesh.shortestEdge(element)
                        * Vec3.of(state.displacement(), Model.freedom(mesh.node(element, 1), 3))
                                .norm())
                .max()
                .orElse(0);
        if (deflection >= 1e-4 * swing) {
            put(new Figure(solution.step().number(), "deflection", deflection, false));
        }
    }

    @Override
    public void modes(Modes modes) {
        int step = modes.step().number();
        lastFinishedStep = step;
        String quantity = modes.buckling() ? "buckling factor" : "frequency";
        int[] flexible = modes.flexible().toArray();
        for (int mode : flexible) {
            if (mode == flexible[0]) {
                put(new Figure(step, modes.buckling() ? quantity : "lowest frequency", modes.figure(mode), true));
            } else {
                putFurther(new Figure(step, quantity + " of mode " + (mode + 1), modes.figure(mode), true));
            }
        }
    }

    /** The figures of the steps from {@code first} to {@code last}. */
    KeyResults ofSteps(int first, int last) {
        KeyResults part = new KeyResults();
        part.figures.putAll(figures);
        part.further.putAll(further);
        for (Map<String, Figure> kept : List.of(part.figures, part.further)) {
            kept.values().removeIf(figure -> figure.step() < first || figure.step() > last);
        }
        part.lastFinishedStep = Math.min(lastFinishedStep, last);
        return part;
    }

    boolean endsBefore(KeyResults other) {
        return lastFinishedStep < other.lastFinishedStep;
    }

    private Map<String, Figure> figures(ProbeRequest request) {
        Map<String, Figure> all = new TreeMap<>(figures);
        all.putAll(request.argument().equals("all") ? further : Map.of());
        return all;
    }

    private void put(Figure figure) {
        figures.put(figure.key(), figure);
    }

    private void putFurther(Figure figure) {
        further.put(figure.key(), figure);
    }

    /** The figure of these results that lies farthest from the reference's. What unloading leaves is too small to count. */
    Optional<Comparison> against(KeyResults reference, ProbeRequest request, String trial) {
        List<Comparison> comparisons = new ArrayList<>();
        Map<String, Figure> references = reference.figures(request);
        Map<String, Double> largestOf =
                references.values().stream().collect(Collectors.toMap(Figure::quantity, Figure::value, Math::max));
        figures(request).forEach((key, own) -> {
            Figure other = references.get(key);
            double largest = largestOf.getOrDefault(own.quantity(), 0.0);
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
