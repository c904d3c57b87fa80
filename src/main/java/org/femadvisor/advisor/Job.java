package org.femadvisor.advisor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.fact.Region;
import org.femadvisor.advisor.fact.Solved;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.probe.Answer;
import org.femadvisor.advisor.probe.FormulationProbe;
import org.femadvisor.fem.analysis.Analysis;
import org.femadvisor.fem.analysis.Capabilities;
import org.femadvisor.fem.analysis.NodalFields;
import org.femadvisor.fem.analysis.Outcome;
import org.femadvisor.fem.analysis.Solution;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.model.Family;
import org.femadvisor.fem.model.Labels;
import org.femadvisor.fem.model.Model;
import org.femadvisor.format.inp.Flaw;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.result.ResultFolder;

/** One run: decides whether the deck can be solved, solves it, and lets the rules probe the answer. */
final class Job {
    private final Examination examination;
    private final Reading reading;
    private final Options options;
    private final RunOptions run;
    private List<String> peaks = List.of();

    Job(Examination examination, Options options, RunOptions run) {
        this.examination = examination;
        this.reading = examination.reading();
        this.options = options;
        this.run = run;
    }

    DeckReport report() {
        Optional<String> lack = lack();
        if (lack.isPresent()) {
            return examination.report(null, lack.get());
        }
        if (examination.findings().verdict().findings().stream()
                .anyMatch(finding -> options.failOn().reachedBy(finding) && !finding.solverOnly())) {
            return examination.report(null, "");
        }
        Optional<String> gap = gap();
        return gap.isPresent() ? examination.report(null, gap.get()) : examination.report(solve(), "");
    }

    /** Whatever affects the answer and is beyond the core. It is never skipped. */
    private Optional<String> lack() {
        List<Capabilities.Lack> lacks = Stream.concat(
                        Capabilities.lacks(reading.model()).stream(),
                        reading.unread().stream()
                                .filter(unread -> unread.role().affectsAnswer())
                                .map(unread -> new Capabilities.Lack(unread.place(), unread.feature())))
                .filter(lack -> reading.flaws().stream()
                        .noneMatch(flaw -> flaw.kind() == Flaw.Kind.UNKNOWN_VALUE
                                && flaw.place().equals(lack.place())))
                .distinct()
                .sorted(Comparator.comparing(lack -> lack.place().line()))
                .toList();
        if (lacks.isEmpty()) {
            return Optional.empty();
        }
        String further = lacks.stream()
                .skip(1)
                .limit(8)
                .map(lack -> lack.feature() + " (line " + lack.place().line() + ")")
                .collect(Collectors.joining(", "));
        return Optional.of(lacks.get(0).place() + ": run cannot solve "
                + lacks.get(0).feature() + (further.isEmpty() ? "" : ", nor " + further)
                + ". Use check here, and solve the deck in " + reading.dialect().title() + ".");
    }

    /** Whatever leaves no whole model to solve, even for a user who overrules the findings. */
    private Optional<String> gap() {
        Model model = reading.model();
        if (reading.damage().isPresent()) {
            return Optional.of(reading.damage().get().place()
                    + ": the model cannot be solved with this line as it is. Mend it first.");
        }
        if (model.steps().isEmpty()) {
            return Optional.of(reading.deck().path()
                    + " has no *STEP to solve. Add a material, a section, supports and a step with a load.");
        }
        Elements elements = new Elements(model);
        Set<String> rigid = examination.reasoning().facts(Region.class).stream()
                .filter(Region::rigid)
                .map(Region::name)
                .collect(Collectors.toSet());
        return examination.regions().all().stream()
                .filter(region -> !elements.stiff(region.elements()[0])
                        && region.type().family() != Family.PASSIVE
                        && !rigid.contains(region.name()))
                .findFirst()
                .map(
                        region -> region.place() + ": " + region.name()
                                + " cannot be solved without a section and an elastic material. Add them, or remove the elements.");
    }

    private RunSummary solve() {
        Path folder = run.folder() != null
                ? run.folder()
                : reading.deck().path().resolveSibling(reading.deck().name() + ".out");
        Answer answer = new Answer();
        Outcome outcome;
        try (ResultFolder results = new ResultFolder(folder, reading)) {
            outcome = Analysis.run(new Elements(reading.model()), solution -> {
                NodalFields fields = NodalFields.of(solution);
                results.write(solution, fields);
                answer.add(solution);
                peaks = peaks(solution, fields);
            });
        }
        Reasoning reasoning = examination.reasoning();
        reasoning.learn(List.of(new Solved(outcome.stop() == null, outcome.loadFactor())));
        reasoning
                .facts(ProbeRequest.class)
                .forEach(request ->
                        reasoning.learn(FormulationProbe.run(request, reading, examination.regions(), answer)));
        return new RunSummary(
                outcome,
                folder,
                peaks.stream().map(examination.findings()::inUnits).toList());
    }

    private static List<String> peaks(Solution solution, NodalFields fields) {
        Labels labels = solution.model().mesh().nodeLabels();
        int moved = solution.mostDisplaced();
        int stressed = IntStream.range(0, labels.size())
                .boxed()
                .max(Comparator.comparingDouble(fields::vonMises))
                .orElse(0);
        return moved < 0
                ? List.of()
                : List.of(
                        "largest displacement "
                                + Words.digits(
                                        solution.configuration()
                                                .translation(moved)
                                                .norm(),
                                        4) + Words.unit("length") + " at node " + labels.name(moved),
                        "largest von Mises stress " + Words.digits(fields.vonMises(stressed), 4) + Words.unit("stress")
                                + " at node " + labels.name(stressed));
    }
}
