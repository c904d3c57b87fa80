package org.femadvisor.advisor.inference;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Suspicion;
import org.femadvisor.advisor.fact.Wording;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.format.Refusal;

/**
 * A fact with the rule and the facts that led to it.
 *
 * @param rule empty for a measurement or reference data
 */
public record Derivation(String statement, String rule, List<Derivation> premises) {
    /** Asking a class for its components makes them anew each time. */
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
        }
    };

    private static final Set<String> NOTHING = Set.of("", "false", "NaN", "[]");

    /** {@code statement} puts a fact into words. */
    public static Derivation of(Fact fact, Reasoning reasoning, Function<Fact, String> statement) {
        return of(fact, reasoning, statement, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Each fact is shown once, where it is first needed. */
    private static Derivation of(Fact fact, Reasoning reasoning, Function<Fact, String> statement, Set<Fact> shown) {
        Optional<Firing> origin = reasoning.origin(fact);
        List<Derivation> premises = new ArrayList<>();
        for (Fact premise : origin.map(Firing::premises).orElse(List.of())) {
            if (!(premise instanceof Suspicion || premise instanceof Wording) && shown.add(premise)) {
                premises.add(of(premise, reasoning, statement, shown));
            }
        }
        return new Derivation(statement.apply(fact), origin.map(Firing::rule).orElse(""), premises);
    }

    /** A record's name with its components that hold something. */
    public static String describe(Fact fact) {
        if (!fact.getClass().isRecord()) {
            return fact.toString();
        }
        StringJoiner text = new StringJoiner(", ", fact.getClass().getSimpleName() + "(", ")");
        components(fact).forEach((name, value) -> {
            if (!NOTHING.contains(value) && !name.equals("clues")) {
                text.add(value.equals("true") ? name : name + " " + value);
            }
        });
        return text.toString();
    }

    /** The components of a record fact as text, by name. */
    public static Map<String, String> components(Fact fact) {
        Map<String, String> values = new LinkedHashMap<>();
        for (RecordComponent component : COMPONENTS.get(fact.getClass())) {
            String value = value((Record) fact, component);
            values.put(
                    component.getName(),
                    component.getType() == double.class ? Words.digits(Double.parseDouble(value), 4) : value);
        }
        return values;
    }

    public static String value(Record record, RecordComponent component) {
        try {
            var value = component.getAccessor().invoke(record);
            return value instanceof Fact inner ? describe(inner) : String.valueOf(value);
        } catch (ReflectiveOperationException e) {
            throw new Refusal(record.getClass().getName() + " must be a public record to be used as a fact.", e);
        }
    }
}
