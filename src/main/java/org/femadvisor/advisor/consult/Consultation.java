package org.femadvisor.advisor.consult;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.examination.Criteria;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Interview;
import org.femadvisor.advisor.fact.Known;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.Question;
import org.femadvisor.advisor.fact.Recommendation;
import org.femadvisor.advisor.fact.Reply;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.inspection.Inspection;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/** An interview. The rules ask only what can still change their advice. */
public final class Consultation implements AutoCloseable {
    public static final String UNKNOWN = "unknown";

    private final Reasoning reasoning;

    /** {@code deck} answers for the shape, if one is given. Without it, the settings of the working folder apply. */
    public Consultation(KnowledgeBase knowledge, @Nullable Path deck) {
        Criteria criteria = Criteria.of(knowledge, Objects.requireNonNullElse(deck, Path.of("deck")), Options.DEFAULT);
        Reading mesh = deck == null ? null : Examination.read(knowledge, deck, null);
        reasoning = criteria.rules().open(RuleBase.Task.CONSULTATION);
        List<Fact> facts = new ArrayList<>(criteria.limits());
        Arrays.stream(Dialect.values())
                .forEach(dialect -> facts.addAll(criteria.reference().elements(dialect)));
        facts.addAll(criteria.reference().interview());
        if (mesh != null) {
            facts.addAll(new Inspection(mesh, new Limits(criteria.limits())).facts());
        }
        facts.add(new Interview(mesh == null ? "" : mesh.deck().path().toString()));
        reasoning.learn(facts);
    }

    public Optional<Question> next() {
        Set<String> answered =
                reasoning.facts(Reply.class).stream().map(Reply::id).collect(Collectors.toSet());
        return reasoning.facts(Question.class).stream()
                .filter(question -> !answered.contains(question.id()))
                .min(Comparator.comparingInt(Question::order));
    }

    /** Takes an option, its number or its beginning, or words for not knowing. Tells whether it was one of these. */
    public boolean answer(Question question, String words) {
        String given =
                words.strip().toLowerCase(Locale.ROOT).replace("true", "yes").replace("false", "no");
        List<String> fitting = fitting(given, question.options());
        if (fitting.size() == 1) {
            reasoning.learn(List.of(new Reply(question.id(), fitting.get(0))));
        }
        return fitting.size() == 1;
    }

    private static List<String> fitting(String given, List<String> options) {
        if (given.matches("|unknown|(i )?(don.?t|do not) know|not sure|no idea")) {
            return List.of(UNKNOWN);
        }
        if (options.contains(given)) {
            return List.of(given);
        }
        return options.stream()
                .filter(option ->
                        option.startsWith(given) || given.equals(Integer.toString(options.indexOf(option) + 1)))
                .toList();
    }

    public List<Known> premises() {
        return reasoning.facts(Known.class);
    }

    /** In the order of their cards in a deck. */
    public List<Recommendation> recommendations() {
        return reasoning.facts(Recommendation.class).stream()
                .sorted(Comparator.comparingInt(Recommendation::order).thenComparing(Recommendation::text))
                .toList();
    }

    @Override
    public void close() {
        reasoning.close();
    }
}
