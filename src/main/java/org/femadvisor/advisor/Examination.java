package org.femadvisor.advisor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.ReferenceData;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.inspection.Inspection;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.format.inp.Reading;
import org.jspecify.annotations.Nullable;

/** One deck before the rules: its measurements are in the session, and more may follow from a solve. */
final class Examination implements AutoCloseable {
    private final Reading reading;
    private final Settings settings;
    private final Inspection inspection;
    private final Reasoning reasoning;
    private final Waivers waivers;

    Examination(
            Reading reading,
            Settings settings,
            RuleBase rules,
            Supplier<ReferenceData> reference,
            Supplier<Set<String>> ruleIds) {
        this.reading = reading;
        this.settings = settings;
        inspection = new Inspection(reading);
        List<Fact> facts = new ArrayList<>(inspection.facts());
        facts.addAll(reference.get().tables());
        facts.addAll(reference.get().limits(settings.limits()));
        reasoning = rules.open(RuleBase.Task.DIAGNOSIS);
        reasoning.learn(facts);
        waivers = new Waivers(reading.deck());
        if (waivers.any()) {
            reasoning.learn(waivers.facts(reasoning.facts(Diagnosis.class), ruleIds.get()));
        }
    }

    Reading reading() {
        return reading;
    }

    Reasoning reasoning() {
        return reasoning;
    }

    Regions regions() {
        return inspection.regions();
    }

    Findings findings() {
        return new Findings(reasoning, reading.deck(), settings, waivers);
    }

    DeckReport report(@Nullable RunSummary run, String refusal) {
        return new DeckReport(
                reading.deck().path(), reading.dialect(), findings().verdict(), run, refusal);
    }

    @Override
    public void close() {
        reasoning.close();
    }
}
