package org.femadvisor.advisor;

import java.nio.file.Path;
import java.util.Optional;
import org.femadvisor.advisor.fact.Clue;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.ElementOption;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Limit;
import org.femadvisor.advisor.fact.MaterialClass;
import org.femadvisor.advisor.fact.NodeOrder;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.fact.UnitSystem;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Derivation;
import org.femadvisor.advisor.inference.Firing;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.steering.Journal;
import org.femadvisor.fem.analysis.Outcome;
import org.femadvisor.fem.analysis.Solution;
import org.femadvisor.fem.analysis.Stop;
import org.femadvisor.format.Hashes;
import org.femadvisor.format.inp.Reading;

/** The entries that open and close a journal. */
final class JournalEntries {
    private JournalEntries() {}

    static void header(Journal journal, Reading reading, Criteria criteria, RunOptions run, Path folder) {
        journal.write(
                "header",
                json -> json.put("format", Journal.FORMAT)
                        .put("version", Advisor.version())
                        .put("rules", criteria.rules().hash())
                        .put("dialect", reading.dialect().id())
                        .put("advised", run.advised())
                        .strings("pins", run.pins())
                        .put("probes", Words.id(run.probes()))
                        .objects(
                                "files",
                                reading.deck().files(),
                                (item, file) -> item.put(
                                                "path",
                                                file.path()
                                                        .toAbsolutePath()
                                                        .normalize()
                                                        .toString())
                                        .put(
                                                "relative",
                                                folder.toAbsolutePath()
                                                        .relativize(file.path().toAbsolutePath())
                                                        .toString())
                                        .put("sha256", Hashes.of(file.bytes())))
                        .object(
                                "limits",
                                limits -> criteria.limits().forEach(limit -> limits.put(limit.name(), limit.value()))));
    }

    static void equilibrium(Journal journal, Solution solution) {
        journal.write(
                "equilibrium",
                json -> json.put("step", solution.step().number())
                        .put("load", solution.time() / solution.step().timing().period())
                        .put("displacement", solution.largestDisplacement()));
    }

    static void ending(Journal journal, Outcome outcome, Examination examination) {
        Reasoning reasoning = examination.reasoning();
        for (Fact fact : reasoning.facts(Fact.class)) {
            Optional<Firing> origin = reasoning.origin(fact);
            if (fact instanceof Diagnosis || fact instanceof Clue || fact instanceof ProbeRequest) {
                journal.write(
                        "firing",
                        json -> json.put("rule", origin.map(Firing::rule).orElse(""))
                                .put("concludes", Words.inUnits(Derivation.describe(fact), null)));
            } else if (origin.isEmpty()
                    && !(fact instanceof Limit
                            || fact instanceof UnitSystem
                            || fact instanceof MaterialClass
                            || fact instanceof NodeOrder
                            || fact instanceof ElementOption)) {
                journal.write(
                        "observation",
                        json -> json.put("fact", fact.getClass().getSimpleName())
                                .object("values", values -> Journal.components(values, (Record) fact)));
            }
        }
        Verdict verdict = examination.findings().verdict();
        verdict.findings()
                .forEach(finding -> journal.write(
                        "finding",
                        json -> json.put("rule", finding.rule())
                                .put("severity", finding.severity().id())
                                .put("certainty", finding.certainty())
                                .put("file", finding.place().file())
                                .put("line", finding.place().line())
                                .put("message", finding.message())
                                .put("advice", finding.advice())
                                .strings("because", finding.reasons())
                                .put("measured", finding.measurement())));
        Stop stop = outcome.stop();
        journal.write(
                "end",
                json -> json.put("status", stop == null ? "completed" : "stopped")
                        .unlessEmpty("reason", stop == null ? "" : stop.reason())
                        .put("loadFactor", outcome.loadFactor())
                        .put("increments", outcome.increments())
                        .put("iterations", outcome.iterations())
                        .put("factorizations", outcome.factorisations())
                        .put("units", verdict.units()));
    }
}
