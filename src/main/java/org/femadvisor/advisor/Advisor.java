package org.femadvisor.advisor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.femadvisor.advisor.audit.Audit;
import org.femadvisor.advisor.batch.BatchCheck;
import org.femadvisor.advisor.consult.Consultation;
import org.femadvisor.advisor.examination.Criteria;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.fix.Repairer;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.femadvisor.advisor.inference.Library;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.run.RunJob;
import org.femadvisor.advisor.solve.CoreSolve;
import org.femadvisor.advisor.whynot.WhyNot;
import org.femadvisor.format.ProgramVersion;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/** Checks and runs decks. One advisor serves any number of decks and threads. Bad input ends in a report, not an exception. */
public final class Advisor {
    private final KnowledgeBase knowledge;

    /** With the built-in rules. */
    public Advisor() {
        this(null);
    }

    /**
     * With a team's own rules and articles on top.
     *
     * @throws Refusal if they cannot be read or compiled
     */
    public Advisor(@Nullable Path ruleFolder) {
        knowledge = new KnowledgeBase(ruleFolder);
    }

    public static String version() {
        return ProgramVersion.get();
    }

    public Library library() {
        return knowledge.library();
    }

    /** Loads the rules for a run in the background, while the caller does something else. */
    public void warmUp() {
        warmUp(List.of(RuleBase.Task.DIAGNOSIS, RuleBase.Task.LINEAR_SOLVER));
    }

    /** The same for the fewer rules that {@code check} needs. */
    public void warmUpCheck() {
        warmUp(List.of(RuleBase.Task.CHECK));
    }

    private void warmUp(List<RuleBase.Task> tasks) {
        Thread thread = new Thread(() -> tasks.forEach(knowledge.rules()::prepare));
        // The first deck meets the same failure and reports it.
        thread.setUncaughtExceptionHandler((failed, e) -> {});
        thread.setDaemon(true);
        thread.start();
    }

    /** Inspects decks, and the decks in folders, in parallel and without solving them. Each has a report, whatever fails. */
    public List<DeckReport> check(List<Path> paths, Options options) {
        return BatchCheck.of(knowledge, paths, options);
    }

    public DeckReport check(Path deck, Options options) {
        try {
            return Examination.check(knowledge, deck, options);
        } catch (Refusal refusal) {
            return DeckReport.refused(deck, refusal);
        }
    }

    /** Checks a deck and, unless that fails it, solves it and writes its results. */
    public DeckReport run(Path deck, Options options, RunOptions run) {
        return run(deck, options, run, null);
    }

    /** The same, with a {@code report.html} from a renderer, if one is given. */
    public DeckReport run(Path deck, Options options, RunOptions run, @Nullable Function<DeckReport, String> page) {
        RunJob job = new RunJob(deck, run, page);
        return job.conclude(examine(deck, options, job::onCore));
    }

    /** As {@link #run}, but writes nothing. */
    public DeckReport trial(Path deck, Options options, RunOptions run) {
        return examine(deck, options, examination -> CoreSolve.ifSolvable(examination, run));
    }

    /** Checks a deck and, unless that fails it, solves it with the installed CalculiX and audits that job. */
    public DeckReport runCalculix(
            Path deck, Options options, RunOptions run, @Nullable Function<DeckReport, String> page) {
        RunJob job = new RunJob(deck, run, page);
        return job.conclude(examine(deck, options.withDialect(Dialect.CALCULIX), job::withCalculix));
    }

    /**
     * Diagnoses a deck as {@link #run} does, writes a repaired copy and diagnoses that. The original is never changed.
     *
     * @param output null for {@code NAME.fixed.inp} beside the deck
     * @param guess whether to make repairs that guess at the user's intent
     */
    public RepairReport fix(Path deck, Options options, RunOptions run, @Nullable Path output, boolean guess) {
        try {
            Reading reading = Examination.read(knowledge, deck, options.dialect());
            Criteria criteria = Criteria.of(
                    knowledge,
                    deck,
                    options.withDialect(reading.dialect())
                            .withFailOn(FailOn.ERROR)
                            .withoutPicture());
            return new Repairer(criteria, run, guess).repair(reading, output);
        } catch (Refusal refusal) {
            return RepairReport.unchanged(deck, List.of(), DeckReport.refused(deck, refusal));
        }
    }

    /**
     * Reviews one of our output folders, or a CalculiX or Abaqus job named by its deck or a log. It writes nothing.
     *
     * @param replay whether to repeat the decisions of one of our runs
     */
    public AuditReport audit(Path path, Options options, RunOptions run, boolean replay) {
        try {
            return new Audit(knowledge, options, run).of(path, replay);
        } catch (Refusal refusal) {
            return AuditReport.refused(path, refusal);
        }
    }

    /**
     * Why a deck has no finding of some rule, in sentences.
     *
     * @param run null to judge by the check alone
     * @throws Refusal if there is no such rule or deck
     */
    public List<String> whyNot(String id, Path deck, Options options, @Nullable RunOptions run) {
        return new WhyNot(knowledge, id).explain(deck, options, run);
    }

    /**
     * Opens an interview, which the caller closes.
     *
     * @param mesh a deck that answers for the shape, if there is one
     * @throws Refusal if that cannot be read
     */
    public Consultation consult(@Nullable Path mesh) {
        return new Consultation(knowledge, mesh);
    }

    private DeckReport examine(Path deck, Options options, Function<Examination, DeckReport> job) {
        try (Examination examination = Examination.open(knowledge, deck, options)) {
            return job.apply(examination);
        } catch (Refusal refusal) {
            return DeckReport.refused(deck, refusal);
        }
    }
}
