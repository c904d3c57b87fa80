package org.femadvisor.advisor;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.ModesFound;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.fact.ProbeSkipped;
import org.femadvisor.advisor.fact.Trust;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inspection.ResultFacts;
import org.femadvisor.advisor.inspection.ThinResults;
import org.femadvisor.advisor.probe.Budget;
import org.femadvisor.advisor.probe.KeyResults;
import org.femadvisor.advisor.probe.Probes;
import org.femadvisor.advisor.steering.History;
import org.femadvisor.advisor.steering.IncrementLog;
import org.femadvisor.advisor.steering.Journal;
import org.femadvisor.advisor.steering.JournalFile;
import org.femadvisor.advisor.steering.Pins;
import org.femadvisor.advisor.steering.Recorder;
import org.femadvisor.advisor.steering.RuleController;
import org.femadvisor.fem.algebra.TooLarge;
import org.femadvisor.fem.analysis.Analysis;
import org.femadvisor.fem.analysis.ClassicController;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.ErrorEstimate;
import org.femadvisor.fem.analysis.Modes;
import org.femadvisor.fem.analysis.Outcome;
import org.femadvisor.fem.analysis.Reanalysis;
import org.femadvisor.fem.analysis.Results;
import org.femadvisor.fem.analysis.Snapshot;
import org.femadvisor.fem.analysis.Solution;
import org.femadvisor.fem.balance.Balance;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Deck;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.SourceFile;
import org.femadvisor.format.output.OutputFolder;
import org.femadvisor.format.output.RunFolder;
import org.femadvisor.format.result.ResultFolder;
import org.jspecify.annotations.Nullable;

/** One solve of an examined deck: steers it, hands its results to files if any, and lets the rules probe it. */
final class CoreSolve implements Results {
    private final Examination examination;
    private final RunOptions run;
    private final @Nullable ResultFolder files;
    private final Journal journal;
    private final Reasoning reasoning;
    private final KeyResults answer = new KeyResults();
    private final Budget budget;
    private final Set<ProbeRequest> served = new HashSet<>();
    private final Elements elements;
    private final Probes probes;
    private final Balance balance;
    private @Nullable Solution latest;
    private @Nullable Snapshot last;
    private @Nullable Snapshot linear;
    private @Nullable Modes modes;
    private double imbalance = Double.NaN;

    private CoreSolve(
            Examination examination,
            RunOptions run,
            @Nullable ResultFolder files,
            Journal journal,
            Controller forProbes) {
        this.journal = journal;
        this.examination = examination;
        this.run = run;
        this.files = files;
        reasoning = examination.reasoning();
        budget = new Budget(run.probes());
        elements = Pins.elements(examination.reading().model(), run.pins());
        balance = new Balance(elements.model());
        probes = new Probes(examination.reading(), examination.regions(), elements, budget, forProbes, answer);
    }

    static OutputFolder reserve(Examination examination, Path folder) {
        Deck deck = examination.reading().deck();
        return new RunFolder(folder, deck.name())
                .reserveForCore(deck.files().stream().map(SourceFile::path).toList());
    }

    /** Solves into a folder that the caller has reserved, if any. */
    static RunSummary into(Examination examination, RunOptions run, @Nullable OutputFolder folder) {
        Path path = folder == null ? Path.of("") : folder.path();
        Reading reading = examination.reading();
        Criteria criteria = examination.criteria();
        List<Fact> pinned = new ArrayList<>(criteria.limits());
        run.pins().forEach(pin -> pinned.add(Pins.parse(pin)));
        try (ResultFolder files = folder == null ? null : new ResultFolder(folder, reading);
                Journal journal = new Journal(files == null ? Writer.nullWriter() : files.openJournal());
                RuleController steering = new RuleController(criteria.rules(), pinned);
                RuleController unpinned = new RuleController(criteria.rules(), criteria.limits())) {
            JournalEntries.header(journal, reading, criteria, run, path);
            Recorder recorder =
                    new Recorder(run.advised() ? steering : new ClassicController(), journal, run.monitor());
            CoreSolve solve = new CoreSolve(
                    examination,
                    run,
                    files,
                    journal,
                    new Recorder(
                            unpinned,
                            new Journal(Writer.nullWriter()),
                            new ProgressMonitor(
                                    line -> run.monitor().show("probing: " + line),
                                    run.monitor().cancelled())));
            run.monitor().show("solving");
            Outcome outcome = Analysis.run(solve.elements, recorder, solve);
            solve.conclude(outcome, recorder.course());
            JournalEntries.ending(journal, outcome, examination);
            return new RunSummary(
                    outcome,
                    path,
                    PeakResults.of(solve.last, solve.modes).stream()
                            .map(examination.findings()::inUnits)
                            .toList(),
                    solve.served.size(),
                    solve.reasoning.facts(Trust.class).stream()
                            .sorted(Comparator.comparing(Trust::result))
                            .toList(),
                    folder != null && criteria.options().pictured()
                            ? JournalFile.read(path.resolve(Journal.FILE_NAME)).history()
                            : History.NONE);
        } catch (TooLarge e) {
            throw new Refusal(
                    reading.deck().path() + ": " + e.getMessage()
                            + ". Coarsen the mesh or, if the machine has more, allow it as in FEM_ADVISOR_JAVA_OPTS=-Xmx32g.",
                    e);
        } catch (IOException e) {
            throw Objects.requireNonNull(folder).failure(e);
        } finally {
            run.monitor().show("");
        }
    }

    @Override
    public void linear(Solution solution, Reanalysis reanalysis) {
        imbalance = reanalysis.imbalance();
        equilibrium(solution);
        imbalance = Double.NaN;
        linear = last;
        budget.mainSolveTook(reanalysis.workSoFar());
        serve(
                request -> request.experiment().equals("buckling"),
                request -> probes.buckling(request, solution, reanalysis));
    }

    @Override
    public void equilibrium(Solution solution) {
        answer.equilibrium(solution);
        balance.pass(solution);
        latest = solution;
        JournalEntries.equilibrium(journal, solution);
        if (!solution.endsStep() && (files == null || !files.draws(solution))) {
            if (files != null) {
                files.write(solution, null, null);
            }
            return;
        }
        last = new Snapshot(solution);
        boolean judged = solution.endsStep() && solution.step().procedure().mechanical();
        ErrorEstimate estimate = judged && run.probes() != ProbeLevel.NONE ? ErrorEstimate.of(last) : null;
        if (files != null) {
            files.write(solution, last, estimate);
        }
        if (solution.endsStep()) {
            reasoning.learn(ResultFacts.imbalance(solution.model(), solution.step(), balance.of(last)));
        }
        if (judged) {
            reasoning.learn(ResultFacts.of(last, examination.regions(), imbalance, estimate));
        }
    }

    @Override
    public void modes(Modes found) {
        modes = found;
        answer.modes(found);
        reasoning.learn(ResultFacts.imbalance(elements.model(), found.step(), balance.of(found)));
        IntStream.range(0, Math.min(6, found.values().length))
                .forEach(mode -> examination.show(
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
        reasoning.learn(ThinResults.resolutions(found, examination.regions()));
        reasoning.learn(ThinResults.twists(found, examination.regions()));
    }

    private void conclude(Outcome outcome, IncrementLog course) {
        last = latest == null || (last != null && last.solution().equals(latest)) ? last : new Snapshot(latest);
        if (last != null
                && !last.solution().endsStep()
                && last.solution().step().procedure().mechanical()) {
            reasoning.learn(ResultFacts.of(last, examination.regions(), Double.NaN, null));
        }
        Snapshot state = last;
        if (state != null) {
            examination.show(Scene.DEFORMATION, state.solution().configuration().displacement());
            boolean heatOnly = !state.solution().step().procedure().mechanical();
            examination.colour(
                    heatOnly ? "temperature" : "von Mises stress",
                    node -> heatOnly
                            ? state.solution().configuration().temperature()[node]
                            : state.nodal().vonMises(node));
        }
        outcome.criticalPoints().stream()
                .findFirst()
                .ifPresent(point -> examination.show("Mode at the critical point", point.mode()));
        budget.mainSolveTook(outcome.operations());
        reasoning.learn(course.facts(examination.reading().model(), outcome));
        serve(request -> true, request -> probes.run(request, linear));
    }

    /** One at a time, since each answer may raise or settle other suspicions. */
    private void serve(Predicate<ProbeRequest> wanted, Function<ProbeRequest, Fact> experiment) {
        while (true) {
            Optional<ProbeRequest> next = reasoning.facts(ProbeRequest.class).stream()
                    .filter(wanted.and(request -> !served.contains(request)))
                    .max(Comparator.comparingInt(ProbeRequest::priority).thenComparing(ProbeRequest::toString));
            if (next.isEmpty()) {
                return;
            }
            served.add(next.get());
            run.monitor().show("probing for " + next.get().id());
            reasoning.learn(List.of(
                    run.monitor().isCancelled()
                            ? new ProbeSkipped(next.get().id(), next.get().subject(), ProgressMonitor.INTERRUPTED)
                            : experiment.apply(next.get())));
        }
    }
}
