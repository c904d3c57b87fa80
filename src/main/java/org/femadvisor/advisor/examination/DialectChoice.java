package org.femadvisor.advisor.examination;

import java.util.List;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.LikelyDialect;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.inspection.DialectFacts;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.syntax.Deck;

/** Lets the rules weigh the signs of a deck's dialect. */
final class DialectChoice {
    private DialectChoice() {}

    /** A deck without any sign is taken as CalculiX's. */
    static Dialect of(Deck deck, RuleBase rules, RuleBase.Task task) {
        List<Fact> signs = DialectFacts.signs(deck);
        if (signs.isEmpty()) {
            return Dialect.CALCULIX;
        }
        try (Reasoning reasoning = rules.open(task)) {
            reasoning.learn(signs);
            return reasoning.facts(LikelyDialect.class).stream()
                    .map(likely -> Words.constant(Dialect.class, likely.dialect()))
                    .findFirst()
                    .orElse(Dialect.CALCULIX);
        }
    }
}
