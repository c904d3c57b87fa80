package org.femadvisor.advisor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.LikelyDialect;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.inspection.DialectFacts;
import org.femadvisor.advisor.inspection.Inspection;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Model;
import org.femadvisor.format.inp.Reading;
import org.jspecify.annotations.Nullable;

/** One deck before the rules: its measurements are in the session, and more may follow from a solve. */
final class Examination implements AutoCloseable {
    private final Reading reading;
    private final Criteria criteria;
    private final Inspection inspection;
    private final Reasoning reasoning;
    private final Waivers waivers;
    private final Map<String, IntFunction<Vec3>> shapes = new LinkedHashMap<>();
    private @Nullable IntToDoubleFunction stress;
    private String colouring = "";

    Examination(Reading reading, Criteria criteria) {
        this.reading = reading;
        this.criteria = criteria;
        inspection = new Inspection(reading);
        List<Fact> facts = new ArrayList<>(inspection.facts());
        facts.addAll(criteria.reference().get().tables());
        facts.addAll(criteria.reference().get().elements(reading.dialect()));
        facts.addAll(criteria.limits());
        reasoning = criteria.rules().open(RuleBase.Task.DIAGNOSIS);
        reasoning.learn(facts);
        if (criteria.options().dialect() == null) {
            reasoning.learn(DialectFacts.signs(reading.deck()));
            if (reasoning.facts(LikelyDialect.class).stream().anyMatch(LikelyDialect::doubtful)) {
                reasoning.learn(DialectFacts.differences(reading));
            }
        }
        waivers = new Waivers(reading.deck());
        if (waivers.any()) {
            reasoning.learn(waivers.facts(
                    reasoning.facts(Diagnosis.class), criteria.ruleIds().get()));
        }
    }

    Reading reading() {
        return reading;
    }

    Criteria criteria() {
        return criteria;
    }

    Reasoning reasoning() {
        return reasoning;
    }

    Regions regions() {
        return inspection.regions();
    }

    Findings findings() {
        return new Findings(reasoning, reading.deck()::textAt, criteria.settings(), waivers::reason);
    }

    /** Adds a field of displacements to the picture. */
    void show(String name, double[] displacement) {
        shapes.put(name, node -> Vec3.of(displacement, Model.freedom(node, 0)));
    }

    void colour(String name, IntToDoubleFunction field) {
        colouring = name;
        stress = field;
    }

    DeckReport report(@Nullable RunSummary run, String refusal) {
        Verdict verdict = findings().verdict();
        shapes.putAll(inspection.freeMotions());
        return new DeckReport(
                reading.deck().path(),
                reading.dialect(),
                verdict,
                run,
                refusal,
                criteria.options().pictured()
                        ? Scene.of(reading.model(), regions(), shapes, colouring, stress, verdict.findings())
                        : null);
    }

    @Override
    public void close() {
        reasoning.close();
    }
}
