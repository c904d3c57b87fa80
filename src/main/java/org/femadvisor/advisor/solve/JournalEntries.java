package org.femadvisor.advisor.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.Verdict;
import org.femadvisor.advisor.examination.Criteria;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.fact.Clue;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.ElementOption;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Limit;
import org.femadvisor.advisor.fact.MaterialClass;
import org.femadvisor.advisor.fact.NodeOrder;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.fact.UnitSystem;
import org.femadvisor.advisor.fact.Wording;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Firing;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.journal.JournalEntry;
import org.femadvisor.advisor.journal.JournalWriter;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.ProgramVersion;
import org.femadvisor.format.inp.Reading;

/** What a solve puts into its journal, beside the decisions. */
final class JournalEntries {
    private JournalEntries() {}

    static JournalEntry.Header header(Examination examination, RunOptions run, Path folder) {
        Reading reading = examination.reading();
        Criteria criteria = examination.criteria();
        List<JournalEntry.InputFile> files = reading.deck().files().stream()
                .map(file -> JournalEntry.InputFile.of(file, folder))
                .toList();
        return new JournalEntry.Header(
                ProgramVersion.get(),
                criteria.rules().hash(),
                reading.dialect().id(),
                run.advised(),
                run.pins(),
                Words.id(run.probes()),
                files,
                criteria.limits());
    }

    static JournalEntry.Equilibrium equilibrium(Solution solution) {
        Step step = solution.step();
        return new JournalEntry.Equilibrium(
                step.number(), solution.time() / step.timing().period(), solution.largestDisplacement());
    }

    /** The grounds of the findings, the findings themselves and the last line. */
    static void writeEnding(JournalWriter journal, Outcome outcome, Examination examination) {
        Reasoning reasoning = examination.reasoning();
        for (Fact fact : reasoning.facts(Fact.class)) {
            Optional<Firing> origin = reasoning.origin(fact);
            if (fact instanceof Diagnosis || fact instanceof Clue || fact instanceof ProbeRequest) {
                journal.firing(origin.map(Firing::rule).orElse(""), fact);
            } else if (origin.isEmpty() && !isReferenceData(fact)) {
                journal.observation((Record) fact);
            }
        }
        Verdict verdict = examination.findings().verdict();
        verdict.findings().forEach(finding -> journal.finding(recorded(finding)));
        journal.ending(JournalEntry.Ending.of(outcome, verdict.units()));
    }

    private static boolean isReferenceData(Fact fact) {
        return fact instanceof Limit
                || fact instanceof UnitSystem
                || fact instanceof MaterialClass
                || fact instanceof NodeOrder
                || fact instanceof ElementOption
                || fact instanceof Wording;
    }

    private static JournalEntry.RecordedFinding recorded(Finding finding) {
        return new JournalEntry.RecordedFinding(
                finding.rule(),
                finding.severity(),
                finding.certainty(),
                finding.place(),
                finding.message(),
                finding.advice(),
                finding.reasons(),
                finding.measurement());
    }
}
