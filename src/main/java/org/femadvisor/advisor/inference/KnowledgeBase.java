package org.femadvisor.advisor.inference;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules with their tables and articles, each loaded when it is first needed. It may be shared between threads. */
public final class KnowledgeBase {
    private final @Nullable Path ownRules;
    private final RuleBase rules;
    private @Nullable ReferenceData reference;
    private @Nullable Library library;

    /**
     * The built-in knowledge, with a team's own on top if a folder is given.
     *
     * @throws Refusal if the team's rules cannot be read or compiled
     */
    public KnowledgeBase(@Nullable Path ownRules) {
        this(ownRules, "");
    }

    private KnowledgeBase(@Nullable Path ownRules, String furtherRules) {
        this.ownRules = ownRules;
        rules = new RuleBase(ownRules, furtherRules);
    }

    /** The same knowledge, and the rules of a DRL text. */
    public KnowledgeBase withRules(String drl) {
        return new KnowledgeBase(ownRules, drl);
    }

    public RuleBase rules() {
        return rules;
    }

    public boolean hasOwnRules() {
        return ownRules != null;
    }

    /** The DRL that concludes a diagnosis, or the empty string. */
    public String source(String id) {
        return RuleBase.source(id, ownRules);
    }

    public synchronized ReferenceData reference() {
        if (reference == null) {
            reference = new ReferenceData();
        }
        return reference;
    }

    public synchronized Library library() {
        if (library == null) {
            library = new Library(ownRules);
        }
        return library;
    }

    public Set<String> ruleIds() {
        return library().all().stream().map(Article::id).collect(Collectors.toSet());
    }
}
