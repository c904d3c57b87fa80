package org.femadvisor.advisor.probe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.femadvisor.advisor.fact.BrickShare;
import org.femadvisor.advisor.fact.BrickStop;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.expansion.Expansion;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.solver.Outcome;

/** Solves the model with its beams and shells as CalculiX's solids: all of them, or for a share, those of one type. */
final class ExpansionProbe implements Probe {
    private final Model model;
    private final List<ElementType> present;
    private final boolean pinned;
    private final Baseline baseline;

    /** By the types that were expanded. Several suspicions may ask for the same solve. */
    private final Map<Set<ElementType>, Optional<KeyResults>> solved = new HashMap<>();

    ExpansionProbe(Baseline baseline) {
        this.baseline = baseline;
        Elements elements = baseline.elements();
        Regions regions = baseline.regions();
        model = elements.model();
        present = regions.all().stream().map(Regions.Members::type).distinct().toList();
        pinned = regions.all().stream()
                .anyMatch(region -> !elements.type(region.elements()[0]).equals(region.type()));
    }

    private static boolean alone(ProbeRequest request) {
        return request.experiment().equals("expansion-share");
    }

    private Set<ElementType> types(ProbeRequest request) {
        return present.stream()
                .filter(type -> type.family().structural()
                        && (!alone(request) || type.name().equals(request.subject())))
                .collect(Collectors.toSet());
    }

    @Override
    public Optional<String> obstacle(ProbeRequest request) {
        return pinned
                ? Optional.of("--set has changed the shells of run")
                : Expansion.obstacle(model, types(request)::contains);
    }

    @Override
    public double work(ProbeRequest request) {
        return baseline.work() * mainSolves(request);
    }

    /** A beam has about three times its freedoms as a brick, and a quadratic shell a sixth more. */
    private double mainSolves(ProbeRequest request) {
        if (solved.containsKey(types(request))) {
            return 0;
        }
        if (present.stream().allMatch(type -> type.shape().dimension() < 2)) {
            return 20;
        }
        return types(request).stream().anyMatch(type -> type.shape().quadratic()) ? 2 : 1;
    }

    @Override
    public Optional<Fact> run(ProbeRequest request) {
        Optional<KeyResults> bricks = solved.computeIfAbsent(types(request), this::solve);
        if (bricks.isEmpty()) {
            return Optional.of(new BrickStop(request.subject()));
        }
        return bricks.get()
                .against(baseline.results(), request, "without CalculiX's expansion")
                .map(whole -> alone(request) ? new BrickShare(request.subject(), whole.deviation()) : whole);
    }

    /** Empty if a linear model finds no equilibrium. A nonlinear one keeps the steps that it finishes. */
    private Optional<KeyResults> solve(Set<ElementType> types) {
        Model expanded = Expansion.of(model, types::contains);
        KeyResults bricks = new KeyResults(model.mesh().nodesOf(new Elements(model).active()));
        Outcome outcome = Analysis.run(new Elements(expanded), baseline.controller(), bricks);
        return outcome.stop() != null && expanded.steps().stream().noneMatch(expanded::nonlinear)
                ? Optional.empty()
                : Optional.of(bricks);
    }
}
