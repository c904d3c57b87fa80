package org.femadvisor.advisor;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.femadvisor.advisor.inference.Article;
import org.femadvisor.advisor.inference.Library;
import org.femadvisor.advisor.inference.ReferenceData;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.DeckParser;
import org.femadvisor.format.inp.Reading;
import org.jspecify.annotations.Nullable;

/** Checks and runs decks. One advisor serves any number of decks and threads. Bad input ends in a report, not an exception. */
public final class Advisor {
    private final RuleBase rules;
    private final boolean ownRules;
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
        rules = new RuleBase(ruleFolder);
        ownRules = ruleFolder != null;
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

    /** Inspects decks, and the decks in folders, in parallel and without solving them. */
    public List<DeckReport> check(List<Path> paths, Options options) {
        try {
            return DeckFiles.among(paths).parallelStream()
                    .map(deck -> check(deck, options))
                    .toList();
        } catch (Refusal refusal) {
            return List.of(DeckReport.refused(paths.get(0), refusal));
        }
    }

    public DeckReport check(Path deck, Options options) {
        return examine(deck, options, examination -> examination.report(null, ""));
    }

    /** Checks a deck and, unless that fails it, solves it and writes its results. */
    public DeckReport run(Path deck, Options options, RunOptions run) {
        return examine(
                deck,
                options,
                examination -> Solvability.attempt(
                        examination,
                        run,
                        run.folder() != null
                                ? run.folder()
                                : deck.resolveSibling(
                                        examination.reading().deck().name() + ".out")));
    }

    /**
     * Diagnoses a deck as {@link #run} does, writes a repaired copy and diagnoses that. The original is never changed.
     *
     * @param output null for {@code NAME.fixed.inp} beside the deck
     * @param guess whether to make repairs that guess at the user's intent
     */
    public RepairReport fix(Path deck, Options options, RunOptions run, @Nullable Path output, boolean guess) {
        try {
            Reading reading = Reading.of(DeckParser.parse(deck), options.dialect());
            Bench bench = bench(deck, new Options(reading.dialect(), options.settings(), FailOn.ERROR));
            return new Repairer(bench, run, guess)
                    .repair(
                            reading,
                            output != null
                                    ? output
                                    : deck.resolveSibling(reading.deck().name() + ".fixed.inp"));
        } catch (Refusal refusal) {
            return new RepairReport(deck, null, List.of(), List.of(), "", DeckReport.refused(deck, refusal));
        }
    }

    private Bench bench(Path deck, Options options) {
        return new Bench(
                rules,
                reference,
                this::ruleIds,
                options,
                Optional.ofNullable(options.settings())
                        .or(() -> Settings.nearest(deck))
                        .map(path ->
                                Settings.read(path, ruleIds(), reference.get().limitNames(), ownRules))
                        .orElse(Settings.NONE));
    }

    private DeckReport examine(Path deck, Options options, Function<Examination, DeckReport> job) {
        try (Examination examination =
                new Examination(Reading.of(DeckParser.parse(deck), options.dialect()), bench(deck, options))) {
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
