package org.femadvisor.advisor.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.ModesFound;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inspection.ColdestNodes;
import org.femadvisor.advisor.inspection.ResultFacts;
import org.femadvisor.advisor.inspection.ThinResults;
import org.femadvisor.advisor.journal.JournalWriter;
import org.femadvisor.advisor.probe.Baseline;
import org.femadvisor.advisor.probe.KeyResults;
import org.femadvisor.advisor.probe.Probes;
import org.femadvisor.advisor.scene.ResultPlots;
import org.femadvisor.advisor.scene.Scene;
import org.femadvisor.advisor.steering.IncrementLog;
import org.femadvisor.advisor.steering.Pins;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.balance.Balance;
import org.femadvisor.fem.post.ErrorEstimate;
import org.femadvisor.fem.post.Snapshot;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.procedure.Reanalysis;
import org.femadvisor.fem.procedure.Results;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.format.result.ResultFolder;
import org.jspecify.annotations.Nullable;

/** Takes the results of the main solve as they come. It writes them, measures them for the rules and has them probed. */
final class ResultCollector implements Results {
    private static final int MOST_MODES_SHOWN = 6;

    private final Examination examination;
    private final Reasoning reasoning;
    private final boolean estimatesError;
    private final @Nullable ResultFolder files;
    private final JournalWriter journal;
    private final Elements elements;
    private final Balance balance;
    private final KeyResults keyResults = new KeyResults();
    private final ColdestNodes coldest;
    private final Probes probes;
    private final Controller probeController;

    private @Nullable Solution lastSolution;

    /** Stresses are recovered only for some states, so this may be older than the last solution. */
    private @Nullable Snapshot lastState;

    private @Nullable Snapshot linearState;
    private @Nullable Modes modes;

    /** {@code files} is null if nothing is written. */
    ResultCollector(
            Examination examination,
            RunOptions run,
            @Nullable ResultFolder files,
            JournalWriter journal,
            Controller probeController) {
        this.examination = examination;
        this.files = files;
        this.journal = journal;
        this.probeController = probeController;
        reasoning = examination.reasoning();
        estimatesError = run.probes() != ProbeLevel.NONE;
        elements = Pins.elements(examination.reading().model(), run.pins());
        balance = new Balance(elements.model());
        coldest = new ColdestNodes(elements.model());
        probes = new Probes(reasoning, run.probes(), run.monitor());
    }

    Elements elements() {
        return elements;
    }

    @Override
    public void linear(Solution solution, Reanalysis reanalysis) {
        collect(solution, reanalysis.imbalance());
        linearState = lastState;
        probes.serveWhileFactorised(baseline(reanalysis.workSoFar(), reanalysis));
    }

    @Override
    public void equilibrium(Solution solution) {
        collect(solution, Double.NaN);
    }

    private void collect(Solution solution, double imbalance) {
        keyResults.equilibrium(solution);
        balance.pass(solution);
        lastSolution = solution;
        coldest.pass(solution);
        journal.equilibrium(JournalEntries.equilibrium(solution));
        if (solution.endsStep()) {
            collectEndOfStep(solution, imbalance);
        } else if (files != null && files.draws(solution)) {
            lastState = new Snapshot(solution);
            files.write(solution, lastState, null);
        } else if (files != null) {
            files.write(solution, null, null);
        }
    }

    private void collectEndOfStep(Solution solution, double imbalance) {
        Snapshot state = new Snapshot(solution);
        lastState = state;
        boolean mechanical = solution.step().procedure().mechanical();
        ErrorEstimate estimate = mechanical && estimatesError ? ErrorEstimate.of(state) : null;
        if (files != null) {
            files.write(solution, state, estimate);
        }
        reasoning.learn(ResultFacts.imbalance(solution.model(), solution.step(), balance.of(state)));
        if (mechanical) {
            reasoning.learn(ResultFacts.of(state, examination.regions(), imbalance, estimate));
        }
    }

    @Override
    public void modes(Modes found) {
        modes = found;
        keyResults.modes(found);
        reasoning.learn(ResultFacts.imbalance(elements.model(), found.step(), balance.of(found)));
        IntStream.range(0, Math.min(MOST_MODES_SHOWN, found.values().length))
                .forEach(mode -> examination
                        .plots()
                        .addShape(
                                "Mode " + (mode + 1) + ": " + Words.number(found.figure(mode)),
                                found.shapes().get(mode).configuration().displacement()));
        if (files != null) {
            files.write(found);
        }
        reasoning.learn(List.of(new ModesFound(
                found.step().procedure().place(),
                found.step().number(),
                found.buckling(),
                found.values().length,
                found.figure(0),
                found.followerShare())));
        reasoning.learn(ThinResults.resolutions(found, examination.regions(), limits()));
        reasoning.learn(ThinResults.twists(found, examination.regions()));
    }

    /** Tells the rules how the solve has ended, and makes the experiments that they then ask for. */
    void conclude(Outcome outcome, IncrementLog increments) {
        if (lastSolution != null && (lastState == null || !lastState.solution().equals(lastSolution))) {
            lastState = new Snapshot(lastSolution);
        }
        if (lastState != null) {
            Solution solution = lastState.solution();
            if (!solution.endsStep() && solution.step().procedure().mechanical()) {
                reasoning.learn(ResultFacts.of(lastState, examination.regions(), Double.NaN, null));
            }
            plot(lastState);
        }
        outcome.criticalPoints().stream()
                .findFirst()
                .ifPresent(point -> examination.plots().addShape("Mode at the critical point", point.mode()));
        reasoning.learn(increments.facts(examination.reading().model(), outcome, limits()));
        reasoning.learn(coldest.facts());
        probes.serveAll(baseline(outcome.operations(), null));
    }

    private Limits limits() {
        return new Limits(examination.criteria().limits());
    }

    private void plot(Snapshot state) {
        ResultPlots plots = examination.plots();
        Configuration configuration = state.solution().configuration();
        plots.addShape(Scene.DEFORMATION, configuration.displacement());
        if (state.solution().step().procedure().mechanical()) {
            plots.setContour("von Mises stress", node -> state.nodal().vonMises(node));
        } else {
            plots.setContour("temperature", node -> configuration.temperature()[node]);
        }
    }

    private Baseline baseline(double work, @Nullable Reanalysis reanalysis) {
        return new Baseline(
                examination.reading(),
                examination.regions(),
                elements,
                keyResults,
                work,
                linearState,
                reanalysis,
                probeController,
                limits());
    }

    /** The largest results of the last equilibrium and the last modes, in words. */
    List<String> peaks() {
        return PeakResults.of(lastState, modes).stream()
                .map(examination.findings()::inUnits)
                .toList();
    }

    int probesServed() {
        return probes.served();
    }
}
