package org.femadvisor.advisor.inspection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;

/** CalculiX's faults with *DISTRIBUTING that the whole model shows. */
final class CouplingConventions {
    private final Model model;
    private final Mesh mesh;
    private final FoundConventions found;

    CouplingConventions(Model model, FoundConventions found) {
        this.model = model;
        mesh = model.mesh();
        this.found = found;
    }

    /** CalculiX's *DISTRIBUTING spreads the loads of its reference node once, as it reads them, and joins nothing (couplings.f). */
    void search() {
        Map<Integer, Constraint.Distributing> byReference = new HashMap<>();
        model.constraints(Constraint.Distributing.class).stream()
                .filter(spread -> spread.listed() != 0)
                .forEach(spread -> byReference.put(spread.reference(), spread));
        if (byReference.isEmpty()) {
            return;
        }
        IntStream.concat(
                        Arrays.stream(mesh.nodesOf(
                                IntStream.range(0, mesh.elementCount()).toArray())),
                        model.constraints().stream()
                                .filter(constraint -> !(constraint instanceof Constraint.Distributing))
                                .flatMapToInt(Constraint::members))
                .mapToObj(byReference::get)
                .filter(Objects::nonNull)
                .forEach(spread -> found.noteConvention(spread.place(), "coupling-joins-nothing"));
        model.steps().forEach(step -> coupling(step, byReference));
    }

    private void coupling(Step step, Map<Integer, Constraint.Distributing> byReference) {
        step.loads(Load.Support.class).stream()
                .filter(support -> byReference.containsKey(support.node()) && support.direction() < Model.FREEDOMS)
                .forEach(support -> found.noteConvention(support.place(), "coupling-joins-nothing"));
        Map<Integer, List<Load.Force>> loads = step.loads(Load.Force.class).stream()
                .filter(force -> force.magnitude().value() != 0)
                .collect(Collectors.groupingBy(Load.Force::node));
        byReference.forEach((reference, spread) -> {
            List<Load.Force> own = loads.getOrDefault(reference, List.of());
            own.stream()
                    .filter(force -> force.direction() > 2 && (spread.listed() >> force.direction() & 1) == 0)
                    .forEach(force -> found.noteConvention(force.place(), "coupling-drops-moment"));
            List<Load.Force> shared = Stream.concat(
                            own.stream(),
                            Arrays.stream(spread.nodes())
                                    .mapToObj(node -> loads.getOrDefault(node, List.of()))
                                    .flatMap(List::stream))
                    .toList();
            if (!own.isEmpty()
                    && shared.stream()
                                    .map(force -> statedIn(step, force))
                                    .distinct()
                                    .count()
                            > 1) {
                found.noteConvention(own.get(0).place(), "coupling-loads-replaced");
            }
            if (shared.stream()
                            .map(force -> force.magnitude().amplitude())
                            .distinct()
                            .count()
                    > 1) {
                found.noteConvention(shared.get(0).place(), "coupling-loads-replaced");
            }
            if (step.printouts().stream()
                    .anyMatch(printout -> printout.nodal()
                            && printout.frequency() > 0
                            && Arrays.binarySearch(printout.members(), reference) >= 0)) {
                found.noteConvention(spread.place(), "coupling-prints-zero");
            }
        });
    }

    /** Whether a load is new in a step, or inherited. */
    private boolean statedIn(Step step, Load.Force force) {
        return step.number() == 1
                || model.steps().get(step.number() - 2).setLoads().stream()
                        .noneMatch(earlier -> earlier.load().place().equals(force.place()));
    }
}
