package org.femadvisor.advisor.probe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.fact.ProbeSkipped;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.fem.algebra.TooLarge;

/** Carries out the experiments that the rules of one session ask for, as far as the budget goes. */
public final class Probes {
    /** When an experiment is made. */
    private enum Stage {
        WHILE_FACTORISED,
        AFTER_THE_SOLVE
    }

    private record Kind(Function<Baseline, Probe> create, Stage stage) {}

    /** The two experiments share their solves. */
    private static final Kind EXPANSION = new Kind(ExpansionProbe::new, Stage.AFTER_THE_SOLVE);

    private static final Map<String, Kind> BY_EXPERIMENT = Map.ofEntries(
            Map.entry("buckling", new Kind(BucklingProbe::new, Stage.WHILE_FACTORISED)),
            Map.entry("formulation", new Kind(FormulationProbe::new, Stage.AFTER_THE_SOLVE)),
            Map.entry("order", new Kind(OrderProbe::new, Stage.AFTER_THE_SOLVE)),
            Map.entry("nonlinear", new Kind(NlgeomProbe::new, Stage.AFTER_THE_SOLVE)),
            Map.entry("peak", new Kind(PeakProbe::new, Stage.AFTER_THE_SOLVE)),
            Map.entry("refinement", new Kind(RefinementProbe::new, Stage.AFTER_THE_SOLVE)),
            Map.entry("expansion", EXPANSION),
            Map.entry("expansion-share", EXPANSION));

    private final Reasoning reasoning;
    private final Budget budget;
    private final ProgressMonitor monitor;
    private final RequestQueue all = new RequestQueue();
    private final RequestQueue needingFactorisation = new RequestQueue();

    public Probes(Reasoning reasoning, ProbeLevel level, ProgressMonitor monitor) {
        this.reasoning = reasoning;
        this.monitor = monitor;
        budget = new Budget(level);
        reasoning.follow(
                ProbeRequest.class,
                request -> queuesOf(request).forEach(queue -> queue.add(request)),
                request -> queuesOf(request).forEach(queue -> queue.withdraw(request)));
    }

    private List<RequestQueue> queuesOf(ProbeRequest request) {
        Kind kind = BY_EXPERIMENT.get(request.experiment());
        return kind != null && kind.stage() == Stage.WHILE_FACTORISED
                ? List.of(all, needingFactorisation)
                : List.of(all);
    }

    /** Serves the requests that need the factorisation of the linear step that has just been solved. */
    public void serveWhileFactorised(Baseline baseline) {
        serve(needingFactorisation, baseline);
    }

    /** Serves all requests that are left at the end of the solve. */
    public void serveAll(Baseline baseline) {
        serve(all, baseline);
    }

    /** How many requests have been answered, if only with the reason for skipping them. */
    public int served() {
        return all.servedCount();
    }

    /** One at a time, since each answer may raise or settle other suspicions. */
    private void serve(RequestQueue queue, Baseline baseline) {
        Map<Kind, Probe> probes = new HashMap<>();
        for (Optional<ProbeRequest> next = queue.poll(); next.isPresent(); next = queue.poll()) {
            ProbeRequest request = next.get();
            all.markServed(request);
            monitor.show("probing for " + request.id());
            reasoning.learn(List.of(answer(request, baseline, probes)));
            Probe used = probes.get(BY_EXPERIMENT.get(request.experiment()));
            if (used != null) {
                reasoning.learn(used.byProducts(request));
            }
        }
    }

    private Fact answer(ProbeRequest request, Baseline baseline, Map<Kind, Probe> probes) {
        if (monitor.isCancelled()) {
            return skipped(request, ProgressMonitor.INTERRUPTED);
        }
        Kind kind = BY_EXPERIMENT.get(request.experiment());
        if (kind == null) {
            return skipped(request, "there is no experiment called " + request.experiment());
        }
        Probe probe = probes.computeIfAbsent(kind, first -> first.create().apply(baseline));
        Optional<String> obstacle = probe.obstacle(request);
        if (obstacle.isPresent()) {
            return skipped(request, obstacle.get());
        }
        if (!budget.allows(probe.work(request), baseline.work())) {
            return skipped(request, "the budget of --probes did not allow it");
        }
        try {
            return probe.run(request)
                    .map(Fact.class::cast)
                    .orElseGet(() -> skipped(request, "the experiment gave no answer"));
        } catch (TooLarge e) {
            return skipped(request, String.valueOf(e.getMessage()));
        }
    }

    private static Fact skipped(ProbeRequest request, String reason) {
        return new ProbeSkipped(request.id(), request.subject(), reason);
    }
}
