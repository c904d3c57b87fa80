package org.femadvisor.advisor.steering;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.femadvisor.Decks;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Pin;
import org.femadvisor.advisor.inference.ReferenceData;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.journal.Reason;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Gauges;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.solver.Outcome;
import org.junit.jupiter.api.Test;

/** A decision gives the reason that really led to it. */
class SteeringReasonsTest {
    private static final RuleBase RULES = new RuleBase(null);
    private static final ReferenceData REFERENCE = new ReferenceData();

    private static RuleController controller(Map<String, Double> limits, Pin... pins) {
        List<Fact> facts = new ArrayList<>(REFERENCE.limits(limits));
        facts.addAll(List.of(pins));
        return new RuleController(RULES, facts);
    }

    private static Outcome staticRun(String limit, double value) {
        try (RuleController rules = controller(Map.of(limit, value))) {
            Path deck = Path.of("examples", "nonlinear", "end-load.inp");
            return Analysis.run(new Elements(Decks.read(deck).model()), rules, solution -> {});
        }
    }

    /** A step that follows a path, or else one that couples heat and motion. */
    private static Event.Started step(boolean riks, double maximum) {
        boolean heat = !riks;
        return new Event.Started(
                1, 0.1, 1e-5, maximum, false, 100, riks, false, false, false, 1, heat, false, false, false, true, heat,
                true, false, false, false, 0);
    }

    /** After an attempt of length 0.1, with the ratio of its last two residuals. */
    private static Event.Standing after(Event.Ending ending, double rate) {
        int failures = ending == Event.Ending.DIVERGED ? 1 : 0;
        Gauges gauges = new Gauges(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, false, rate, false);
        return new Event.Standing(
                2,
                0.1,
                0.1,
                failures,
                Plan.Control.LOAD,
                Plan.Method.NEWTON,
                0.1,
                0.1,
                3,
                3,
                ending,
                1,
                false,
                0,
                Double.POSITIVE_INFINITY,
                0,
                0,
                0,
                0,
                false,
                false,
                0,
                gauges);
    }

    private static String reason(RuleController rules, String choice) {
        return rules.reasons().stream()
                .filter(reason -> reason.choice().equals(choice))
                .map(Reason::reason)
                .findFirst()
                .orElseThrow();
    }

    private static String reason(String choice, Event.Started step, Event.Standing now) {
        try (RuleController rules = controller(Map.of())) {
            rules.begin(step);
            rules.plan(now);
            return reason(rules, choice);
        }
    }

    private static String reasonForSmallSystem(Pin... pins) {
        try (RuleController rules = controller(Map.of(), pins)) {
            rules.solver(new Event.Sized(1, 24, true, 1, 2, 1, 1e9, 1, 1, 1, false));
            return reason(rules, "solver");
        }
    }

    @Test
    void theLimitOnTimeStepsLeavesAStaticStepAlone() {
        assertThat(staticRun("most-time-steps", 1).stop()).isNull();
    }

    @Test
    void aRunWhoseIncrementsHaveShrunkSaysSo() {
        assertThat(staticRun("shortest-arc", 1e3).stop().reason()).contains("shrunk below the limit shortest-arc");
    }

    @Test
    void aPathFollowingStepTakesTheIncrementsOfTheDeckAsTheyAre() {
        assertThat(reason("size", step(true, 1), after(Event.Ending.NONE, 0))).isEqualTo("the deck's first increment");
        assertThat(reason("size", step(true, 0.15), after(Event.Ending.KEPT, 0)))
                .isEqualTo("the deck's largest increment");
    }

    @Test
    void theCoupledTangentFollowsAFailureOrASlowRate() {
        assertThat(reason("coupling", step(false, 1), after(Event.Ending.DIVERGED, 0)))
                .isEqualTo("an attempt with the staggered tangent has failed");
        assertThat(reason("coupling", step(false, 1), after(Event.Ending.KEPT, 0.9)))
                .contains("only fell to 90%");
    }

    @Test
    void aSmallSystemMentionsOnlyAPinThatItOverrules() {
        assertThat(reasonForSmallSystem()).endsWith("fewer than the limit iterative-unknowns");
        assertThat(reasonForSmallSystem(new Pin("solver", "direct", Double.NaN)))
                .doesNotContain("--set");
        assertThat(reasonForSmallSystem(new Pin("solver", "iterative", Double.NaN)))
                .endsWith("although --set asks otherwise");
    }
}
