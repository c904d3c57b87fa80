package org.femadvisor.advisor.examination;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.Verdict;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.LikelyDialect;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.inspection.DeckFacts;
import org.femadvisor.advisor.inspection.DialectFacts;
import org.femadvisor.advisor.inspection.Inspection;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.advisor.scene.ResultPlots;
import org.femadvisor.advisor.scene.Scene;
import org.femadvisor.advisor.settings.Waivers;
import org.femadvisor.format.inp.DeckParser;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.syntax.Deck;
import org.jspecify.annotations.Nullable;

/** One deck before the rules: its measurements are in the session, and more may follow from a solve. */
public final class Examination implements AutoCloseable {
    private final Reading reading;
    private final Criteria criteria;
    private final Inspection inspection;
    private final Reasoning reasoning;
    private final Waivers waivers;
    private final ResultPlots plots = new ResultPlots();

    public Examination(Reading reading, Criteria criteria) {
        this(reading, criteria, RuleBase.Task.DIAGNOSIS);
    }

    private Examination(Reading reading, Criteria criteria, RuleBase.Task task) {
        this.reading = reading;
        this.criteria = criteria;
        inspection = new Inspection(reading, new Limits(criteria.limits()));
        List<Fact> facts = new ArrayList<>(inspection.facts());
        facts.addAll(criteria.reference().tables());
        facts.addAll(criteria.reference().elements(reading.dialect()));
        facts.addAll(criteria.limits());
        reasoning = criteria.rules().open(task);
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
                    reasoning.facts(Diagnosis.class), criteria.knowledge().ruleIds()));
        }
    }

    /**
     * Reads a deck and examines it.
     *
     * @throws Refusal if the deck or its settings cannot be read
     */
    public static Examination open(KnowledgeBase knowledge, Path deck, Options options) {
        return new Examination(read(knowledge, deck, options.dialect()), Criteria.of(knowledge, deck, options));
    }

    /**
     * The report on a deck that will not be solved, which needs fewer rules.
     *
     * @throws Refusal if the deck or its settings cannot be read
     */
    public static DeckReport check(KnowledgeBase knowledge, Path deck, Options options) {
        Reading reading = read(knowledge, deck, options.dialect(), RuleBase.Task.CHECK);
        try (Examination examination =
                new Examination(reading, Criteria.of(knowledge, deck, options), RuleBase.Task.CHECK)) {
            return examination.report();
        }
    }

    /** Reads a deck in the given dialect, or else in the one that the rules conclude. */
    public static Reading read(KnowledgeBase knowledge, Path deck, @Nullable Dialect dialect) {
        return read(knowledge, deck, dialect, RuleBase.Task.DIAGNOSIS);
    }

    private static Reading read(KnowledgeBase knowledge, Path path, @Nullable Dialect given, RuleBase.Task task) {
        Deck deck = DeckParser.parse(path);
        return Reading.of(deck, given != null ? given : DialectChoice.of(deck, knowledge.rules(), task));
    }

    public Reading reading() {
        return reading;
    }

    public Criteria criteria() {
        return criteria;
    }

    public Reasoning reasoning() {
        return reasoning;
    }

    public Regions regions() {
        return inspection.regions();
    }

    public Findings findings() {
        return new Findings(
                reasoning, reading.deck()::textAt, DeckFacts.spans(reading), criteria.settings(), waivers::reason);
    }

    /** What the report's picture will show. A solve adds its results. */
    public ResultPlots plots() {
        return plots;
    }

    /** The report on all that is known by now. */
    public DeckReport report() {
        Verdict verdict = findings().verdict();
        DeckReport report = DeckReport.of(reading.deck().path(), reading.dialect(), verdict);
        if (!criteria.options().pictured()) {
            return report;
        }
        plots.addShapes(inspection.freeMotions());
        return report.withScene(Scene.of(
                reading.model(),
                regions(),
                plots,
                verdict.findings().stream().map(Finding::place).toList()));
    }

    @Override
    public void close() {
        reasoning.close();
    }
}
