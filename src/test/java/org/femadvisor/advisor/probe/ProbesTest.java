package org.femadvisor.advisor.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.fact.ProbeSkipped;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.solver.ClassicController;
import org.femadvisor.format.inp.Reading;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The order in which requests are served, and what keeps one from being served. */
class ProbesTest {
    private static final KnowledgeBase KNOWLEDGE = new KnowledgeBase(null);

    private final Examination examination =
            Examination.open(KNOWLEDGE, Path.of("examples/cantilever.inp"), Options.DEFAULT);
    private final Reasoning reasoning = examination.reasoning();

    @AfterEach
    void closeSession() {
        examination.close();
    }

    private static ProbeRequest request(String id, String experiment, int priority) {
        return new ProbeRequest(id, experiment, "C3D8", "incompatible", priority);
    }

    private Baseline baseline() {
        Reading reading = examination.reading();
        return new Baseline(
                reading,
                examination.regions(),
                new Elements(reading.model()),
                new KeyResults(),
                1,
                null,
                null,
                new ClassicController(),
                Decks.LIMITS);
    }

    private List<String> skipped() {
        return reasoning.facts(ProbeSkipped.class).stream()
                .map(skipped -> skipped.id() + ": " + skipped.reason())
                .toList();
    }

    @Test
    void theMostUrgentComesFirstAndEachGetsAnAnswer() {
        reasoning.learn(List.of(request("a", "peak", 1), request("b", "astrology", 3)));
        Probes probes = new Probes(reasoning, ProbeLevel.NONE, ProgressMonitor.NONE);
        reasoning.learn(List.of(request("c", "formulation", 2), request("c", "formulation", 2)));
        probes.serveAll(baseline());
        assertThat(skipped())
                .containsExactly(
                        "b: there is no experiment called astrology",
                        "c: the budget of --probes did not allow it",
                        "a: it needs a linear step");
        assertThat(probes.served()).isEqualTo(3);
    }

    @Test
    void onlyBucklingIsServedDuringTheSolveAndThenNotAgain() {
        Probes probes = new Probes(reasoning, ProbeLevel.ALL, new ProgressMonitor(line -> {}, () -> true));
        reasoning.learn(List.of(request("a", "peak", 9), request("b", "buckling", 1)));
        probes.serveWhileFactorised(baseline());
        assertThat(skipped()).containsExactly("b: it was interrupted");
        probes.serveAll(baseline());
        assertThat(skipped()).containsExactly("b: it was interrupted", "a: it was interrupted");
    }

    @Test
    void aRequestThatAnEarlierAnswerSettlesIsNotServed() {
        String rules = """
        package test;
        import org.femadvisor.advisor.fact.*;
        rule "asks until the first answer"
        when
            not ProbeSkipped(id == "first")
        then
            insertLogical(new ProbeRequest("settled", "peak", "", "", 1));
        end
        rule "asks after the first answer"
        when
            ProbeSkipped(id == "first")
        then
            insertLogical(new ProbeRequest("raised", "peak", "", "", 1));
        end
        """;
        try (Reasoning session = KNOWLEDGE.withRules(rules).rules().open(RuleBase.Task.STEERING)) {
            Probes probes = new Probes(session, ProbeLevel.ALL, ProgressMonitor.NONE);
            session.learn(List.of(request("first", "peak", 2)));
            assertThat(session.facts(ProbeRequest.class)).hasSize(2);
            probes.serveAll(baseline());
            assertThat(session.facts(ProbeSkipped.class)).map(ProbeSkipped::id).containsExactly("first", "raised");
        }
    }

    @Test
    void aRequestWaitsAsLongAsOneOfItsCopiesHolds() {
        RequestQueue queue = new RequestQueue();
        ProbeRequest request = request("a", "peak", 1);
        queue.add(request);
        queue.add(request);
        queue.withdraw(request);
        assertThat(queue.poll()).contains(request);
        queue.add(request);
        assertThat(queue.poll()).isEmpty();
    }

    /** The figures are those of docs/probes.md. */
    @Test
    void theBudgetIsAFixedAmountOrTheMainSolveAgain() {
        Budget budget = new Budget(ProbeLevel.AUTO);
        assertThat(budget.allows(6e10, 1)).isTrue();
        assertThat(budget.allows(6e10, 1)).isFalse();
        assertThat(budget.allows(4e10, 1)).isTrue();
        assertThat(budget.allows(1e11, 2e11)).isTrue();
        assertThat(new Budget(ProbeLevel.ALL).allows(1e30, 1)).isTrue();
    }
}
