package org.femadvisor.advisor.examination;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.fact.Limit;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.femadvisor.advisor.inference.ReferenceData;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.settings.Settings;

/** What a deck is judged by: the knowledge base, the user's options and the project's settings. */
public record Criteria(KnowledgeBase knowledge, Options options, Settings settings) {
    /** With the settings that apply to a deck. */
    public static Criteria of(KnowledgeBase knowledge, Path deck, Options options) {
        return new Criteria(knowledge, options, Settings.of(deck, options.settings(), knowledge));
    }

    public RuleBase rules() {
        return knowledge.rules();
    }

    public ReferenceData reference() {
        return knowledge.reference();
    }

    public List<Limit> limits() {
        return reference().limits(settings.limits());
    }
}
