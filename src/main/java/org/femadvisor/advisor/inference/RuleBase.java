package org.femadvisor.advisor.inference;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drools.modelcompiler.KieBaseBuilder;
import org.femadvisor.format.CacheFolder;
import org.femadvisor.format.Hashes;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.Resources;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/** The compiled rules, built-in and a team's own. It may be shared between threads. */
public final class RuleBase {
    private static final String BUILT_IN = "org.femadvisor.rules.";

    private static final String LINEAR_SOLVER_RULES = BUILT_IN + "steering.linear.";
    private static final String RANKING_RULES = BUILT_IN + "steering.ranking.";

    /** The rules fall into groups, and a job loads only the one that it needs. */
    public enum Task {
        /** The diagnosis of a deck alone, without the topics that need a solve or a job's logs. */
        CHECK,
        DIAGNOSIS,
        STEERING,
        /** The part of the steering that a linear step needs. */
        LINEAR_SOLVER,
        CONSULTATION;

        /** A team's own rules join every task. */
        private boolean uses(String model) {
            String topic = model.startsWith(BUILT_IN)
                    ? model.substring(BUILT_IN.length(), model.indexOf('.', BUILT_IN.length()))
                    : "";
            return topic.isEmpty()
                    || switch (this) {
                        case CHECK ->
                            DIAGNOSIS.uses(model)
                                    && !Set.of("audit", "solver", "validity").contains(topic);
                        case DIAGNOSIS -> !topic.equals("steering") && !topic.equals("consult");
                        case STEERING -> topic.equals("steering") && !model.startsWith(LINEAR_SOLVER_RULES);
                        case LINEAR_SOLVER -> model.startsWith(LINEAR_SOLVER_RULES) || model.startsWith(RANKING_RULES);
                        case CONSULTATION -> topic.equals("consult") || topic.equals("inference");
                    };
        }
    }

    private final List<String> models =
            new ArrayList<>(Resources.text(RuleCompiler.MODELS).lines().toList());
    private final Map<Task, KieBase> bases = new ConcurrentHashMap<>();
    private final ClassLoader loader;
    private final String hash;
    private final String ownSources;

    /** With the rules below a folder on top of the built-in ones, if one is given. */
    public RuleBase(@Nullable Path own) {
        this(own, "");
    }

    /** With the rules of a further DRL text too. */
    public RuleBase(@Nullable Path own, String further) {
        String builtIn =
                Resources.text(RuleCompiler.SOURCES).lines().findFirst().orElse("");
        try {
            Map<String, String> sources = own == null ? new TreeMap<>() : RuleCompiler.sources(own);
            ownSources = String.join("\n", sources.values());
            if (!further.isEmpty()) {
                sources.put("conditions/further.drl", further);
            }
            hash = sources.isEmpty() ? builtIn : Hashes.of(builtIn + sources);
            if (own == null && further.isEmpty()) {
                loader = RuleBase.class.getClassLoader();
                return;
            }
            Path classes = compiled(Objects.requireNonNullElse(own, CacheFolder.path()), sources, hash);
            models.addAll(Files.readAllLines(classes.resolve(RuleCompiler.MODELS)));
            loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, RuleBase.class.getClassLoader());
        } catch (IOException e) {
            throw Refusal.of(
                    "cannot load the rules in",
                    Objects.requireNonNullElse(own, CacheFolder.path()),
                    e,
                    "Give --rules a folder of .drl files.");
        }
    }

    /** Compiling takes seconds, so the classes are kept by the hash of their sources. */
    private static Path compiled(Path folder, Map<String, String> sources, String hash) throws IOException {
        if (sources.isEmpty()) {
            throw new Refusal(folder + " holds no .drl file. Give --rules a folder of rules.");
        }
        sources.forEach((path, text) -> {
            if (text.contains("package " + BUILT_IN)) {
                throw new Refusal(folder.resolve(path) + ": the package " + BUILT_IN
                        + "* belongs to the built-in rules. Choose one of your own.");
            }
        });
        Path cache = CacheFolder.path().resolve("rules");
        Path classes = cache.resolve(hash);
        if (Files.exists(classes.resolve(RuleCompiler.MODELS))) {
            return classes;
        }
        boolean cacheable = cache.toFile().mkdirs() || Files.isWritable(cache);
        Path fresh =
                cacheable ? Files.createTempDirectory(cache, "new") : Files.createTempDirectory("fem-advisor-rules");
        try {
            RuleCompiler.compile(folder, sources, "own-" + hash, fresh);
        } catch (Refusal refusal) {
            RuleCompiler.deleteTree(fresh);
            throw refusal;
        }
        // Another process may have been faster; its classes are the same.
        return fresh.toFile().renameTo(classes.toFile()) ? classes : fresh;
    }

    /** The DRL that concludes a diagnosis, or the empty string. */
    public static String source(String id, @Nullable Path own) {
        try {
            return Stream.concat(
                            Resources.text(RuleCompiler.SOURCES)
                                    .lines()
                                    .filter(path -> path.endsWith("/" + id + ".drl"))
                                    .map(path -> Resources.text("rules/" + path)),
                            own == null
                                    ? Stream.empty()
                                    : RuleCompiler.sources(own).values().stream()
                                            .filter(text -> text.contains("\"" + id + "\"")))
                    .collect(Collectors.joining("\n"))
                    .replace("\r", "");
        } catch (IOException e) {
            throw Refusal.of(
                    "cannot load the rules in", Objects.requireNonNull(own), e, "Give --rules a folder of .drl files.");
        }
    }

    /** Whether the team's own rules have a name in quotes, as they have their ids and limits. */
    public boolean ownRulesQuote(String name) {
        return ownSources.contains('"' + name + '"');
    }

    /** A fingerprint of all rule sources. */
    public String hash() {
        return hash;
    }

    /** Builds a task's network now, so that it can happen while a deck is being read. */
    public void prepare(Task task) {
        base(task);
    }

    public Reasoning open(Task task) {
        return new Reasoning(base(task).newKieSession());
    }

    private KieBase base(Task task) {
        return bases.computeIfAbsent(task, this::build);
    }

    /** One network is built at a time, so that two threads do not initialise the classes of Drools against each other. */
    private synchronized KieBase build(Task task) {
        ClassLoader previous = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return KieBaseBuilder.createKieBaseFromModel(
                    models.stream().filter(task::uses).map(this::model).toList());
        } finally {
            Thread.currentThread().setContextClassLoader(previous);
        }
    }

    private org.drools.model.Model model(String name) {
        try {
            return loader.loadClass(name)
                    .asSubclass(org.drools.model.Model.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new Refusal(
                    "the compiled rules " + name + " do not load. Delete " + CacheFolder.path() + " and build again.",
                    e);
        }
    }
}
