package org.femadvisor.advisor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.advisor.inference.Article;
import org.femadvisor.advisor.inference.Library;
import org.femadvisor.advisor.inference.ReferenceData;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.inference.RulePrefixes;
import org.femadvisor.advisor.inspection.DialectFacts;
import org.femadvisor.advisor.steering.Journal;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.inp.DeckParser;
import org.femadvisor.format.inp.Dialect;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.log.JobFiles;
import org.jspecify.annotations.Nullable;

/** Checks and runs decks. One advisor serves any number of decks and threads. Bad input ends in a report, not an exception. */
public final class Advisor {
    private final RuleBase rules;
    private final @Nullable Path ownRules;
    private final Supplier<ReferenceData> reference = new Lazy<>(ReferenceData::new);
    private final Supplier<Library> library;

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
        this(ruleFolder, "");
    }

    private Advisor(@Nullable Path ruleFolder, String furtherRules) {
        rules = new RuleBase(ruleFolder, furtherRules);
        ownRules = ruleFolder;
        library = new Lazy<>(() -> new Library(ruleFolder));
    }

    public Library library() {
        return library.get();
    }

    /** Loads the rules in the background, while the caller does something else. */
    public void warmUp() {
        Thread thread = new Thread(() -> rules.prepare(RuleBase.Task.DIAGNOSIS));
        // The first deck meets the same failure and reports it.
        thread.setUncaughtExceptionHandler((failed, e) -> {});
        thread.setDaemon(true);
        thread.start();
    }

    /** Inspects decks, and the decks in folders, in parallel and without solving them. Each has a report, whatever fails. */
    public List<DeckReport> check(List<Path> paths, Options options) {
        DeckFiles files = new DeckFiles(paths);
        if (files.several()) {
            // A class that runs out of memory while it loads stays unusable, so the rules load before any deck can fill
            // the heap.
            rules.prepare(RuleBase.Task.DIAGNOSIS);
        }
        return Stream.concat(
                        Batch.map(files.decks(), deck -> inspect(deck, options), DeckReport::refused).stream(),
                        files.unreadable().stream())
                .toList();
    }

    /** Throws even a refusal, since that may wrap a shortage of memory that another deck has caused. */
    private DeckReport inspect(Path deck, Options options) {
        try (Examination examination = open(deck, options)) {
            return examination.report(null, "");
        }
    }

    public DeckReport check(Path deck, Options options) {
        return examine(deck, options, examination -> examination.report(null, ""));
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
        return examine(deck, options, examination -> Solvability.attempt(examination, run));
    }

    /** Checks a deck and, unless that fails it, solves it with the installed CalculiX and audits that job. */
    public DeckReport runCalculix(
            Path deck, Options options, RunOptions run, @Nullable Function<DeckReport, String> page) {
        RunJob job = new RunJob(deck, run, page);
        return job.conclude(examine(
                deck,
                new Options(Dialect.CALCULIX, options.settings(), options.failOn(), options.pictured()),
                job::withCalculix));
    }

    /**
     * Reviews one of our output folders, or a CalculiX or Abaqus job named by its deck or a log. It writes nothing.
     *
     * @param replay whether to repeat the decisions of one of our runs
     */
    public AuditReport audit(Path path, Options options, RunOptions run, boolean replay) {
        try {
            Optional<JobFiles> beside = path.endsWith(Journal.FILE_NAME) ? Optional.empty() : JobFiles.at(path);
            Path folder = Files.isDirectory(path)
                    ? path
                    : path.resolveSibling(path.getFileName().toString().replaceFirst("(?i)\\.inp(\\.gz)?$", ".out"));
            Path journal = path.endsWith(Journal.FILE_NAME) ? path : folder.resolve(Journal.FILE_NAME);
            journal = Files.isDirectory(path) || beside.isEmpty()
                    ? journal
                    : path.resolveSibling(
                            beside.get().logs().size() == 1
                                            && beside.get().deck().isEmpty()
                                    ? Journal.FILE_NAME
                                    : "");
            if (Files.isRegularFile(journal)) {
                return new JournalAudit(journal, criteria(journal, options)).review(replay);
            }
            JobFiles files = beside.or(() -> Files.isDirectory(folder) ? JobFiles.at(folder) : Optional.empty())
                    .orElseThrow(
                            () -> new Refusal(
                                    path
                                            + " has no job to audit. Name an output folder of run, or a deck or log with a .sta, .msg, .log or .dat file of the same name."));
            if (replay) {
                throw new Refusal("only a run of FEM Advisor can be replayed. Leave out --replay.");
            }
            JobAudit job = new JobAudit(files, false);
            Optional<Path> deck = beside.isEmpty() && Files.isRegularFile(path) ? Optional.of(path) : files.deck();
            if (deck.isEmpty()) {
                return job.withoutDeck(criteria(path, options));
            }
            try (Examination examination = new Examination(
                    Reading.of(DeckParser.parse(deck.get()), job.dialect()),
                    criteria(
                            deck.get(),
                            new Options(job.dialect(), options.settings(), FailOn.ERROR, options.pictured())))) {
                return job.withDeck(examination, run);
            }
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
        String source = RuleBase.source(id, ownRules);
        if (source.isEmpty() || !ruleIds().contains(id)) {
            String nearest = Spelling.nearest(id, ruleIds());
            throw new Refusal("there is no rule '" + id + "'. "
                    + (nearest.isEmpty() ? "The command rules lists them." : "Did you mean " + nearest + "?"));
        }
        RulePrefixes conditions = new RulePrefixes(source);
        try (Examination examination = new Examination(
                DialectFacts.read(DeckParser.parse(deck), options.dialect(), rules),
                new Advisor(ownRules, conditions.drl()).criteria(deck, options))) {
            if (run != null) {
                Solvability.attempt(examination, run);
            }
            return examination.findings().absence(id, conditions);
        }
    }

    /**
     * Opens an interview, which the caller closes.
     *
     * @param mesh a deck that answers for the shape, if there is one
     * @throws Refusal if that cannot be read
     */
    public Consultation consult(@Nullable Path mesh) {
        return new Consultation(
                criteria(Objects.requireNonNullElse(mesh, Path.of("deck")), Options.DEFAULT),
                mesh == null ? null : DialectFacts.read(DeckParser.parse(mesh), null, rules));
    }

    /**
     * Diagnoses a deck as {@link #run} does, writes a repaired copy and diagnoses that. The original is never changed.
     *
     * @param output null for {@code NAME.fixed.inp} beside the deck
     * @param guess whether to make repairs that guess at the user's intent
     */
    public RepairReport fix(Path deck, Options options, RunOptions run, @Nullable Path output, boolean guess) {
        try {
            Reading reading = DialectFacts.read(DeckParser.parse(deck), options.dialect(), rules);
            Criteria criteria = criteria(deck, new Options(reading.dialect(), options.settings(), FailOn.ERROR, false));
            return new Repairer(criteria, run, guess)
                    .repair(
                            reading,
                            output != null
                                    ? output
                                    : deck.resolveSibling(reading.deck().name() + ".fixed.inp"));
        } catch (Refusal refusal) {
            return new RepairReport(deck, null, List.of(), List.of(), "", DeckReport.refused(deck, refusal));
        }
    }

    private Criteria criteria(Path deck, Options options) {
        return new Criteria(
                rules,
                reference,
                this::ruleIds,
                options,
                Optional.ofNullable(options.settings())
                        .or(() -> Settings.nearest(deck))
                        .map(path ->
                                Settings.read(path, ruleIds(), reference.get().limitNames(), ownRules != null))
                        .orElse(Settings.NONE));
    }

    private Examination open(Path deck, Options options) {
        return new Examination(
                DialectFacts.read(DeckParser.parse(deck), options.dialect(), rules), criteria(deck, options));
    }

    private DeckReport examine(Path deck, Options options, Function<Examination, DeckReport> job) {
        try (Examination examination = open(deck, options)) {
            return job.apply(examination);
        } catch (Refusal refusal) {
            return DeckReport.refused(deck, refusal);
        }
    }

    public static String version() {
        return Objects.requireNonNullElse(Advisor.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    private Set<String> ruleIds() {
        return library().all().stream().map(Article::id).collect(Collectors.toSet());
    }
}
