package org.femadvisor.advisor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Interview;
import org.femadvisor.advisor.fact.Known;
import org.femadvisor.advisor.fact.Question;
import org.femadvisor.advisor.fact.Recommendation;
import org.femadvisor.advisor.fact.Reply;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.inspection.Inspection;
import org.femadvisor.format.inp.Dialect;
import org.femadvisor.format.inp.Reading;
import org.jspecify.annotations.Nullable;

/** An interview. The rules ask only what can still change their advice. */
public final class Consultation implements AutoCloseable {
    public static final String UNKNOWN = "unknown";

    private final Reasoning reasoning;

    Consultation(Criteria criteria, @Nullable Reading mesh) {
        reasoning = criteria.rules().open(RuleBase.Task.CONSULTATION);
        List<Fact> facts = new ArrayList<>(criteria.limits());
        Arrays.stream(Dialect.values())
                .forEach(dialect -> facts.addAll(criteria.reference().get().elements(dialect)));
        if (mesh != null) {
            facts.addAll(new Inspection(mesh).facts());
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
        List<String> options = question.options();
        List<String> fitting = given.matches("|unknown|(i )?(don.?t|do not) know|not sure|no idea")
                ? List.of(UNKNOWN)
                : options.contains(given)
                        ? List.of(given)
                        : options.stream()
                                .filter(option -> option.startsWith(given)
                                        || given.equals(Integer.toString(options.indexOf(option) + 1)))
                                .toList();
        if (fitting.size() == 1) {
            reasoning.learn(List.of(new Reply(question.id(), fitting.get(0))));
        }
        return fitting.size() == 1;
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
