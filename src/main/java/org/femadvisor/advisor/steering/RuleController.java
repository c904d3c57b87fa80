package org.femadvisor.advisor.steering;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.femadvisor.advisor.fact.Attempt;
import org.femadvisor.advisor.fact.Choice;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Proposal;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Firing;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.journal.Reason;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.contact.Contacts;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.format.Refusal;
import org.jspecify.annotations.Nullable;

/** Puts each event before the steering rules, and turns the choices that they conclude into a decision. */
public final class RuleController implements Controller, AutoCloseable {
    private final RuleBase rules;
    private final List<? extends Fact> facts;
    private @Nullable Reasoning session;
    private Event.@Nullable Started step;
    private Map<String, Choice> choices = Map.of();
    private List<Reason> reasons = List.of();

    /** The facts are the limits and the user's pins. */
    public RuleController(RuleBase rules, List<? extends Fact> facts) {
        this.rules = rules;
        this.facts = facts;
    }

    /** A small linear run never loads the steering rules. */
    private Reasoning reasoning() {
        if (session == null) {
            session = rules.open(RuleBase.Task.STEERING);
            session.learn(facts);
        }
        return session;
    }

    /** The grounds of the latest decision. */
    public List<Reason> reasons() {
        return reasons;
    }

    private void consult(Event event) {
        Reasoning reasoning = reasoning();
        reasoning.observe(event);
        List<Proposal> proposals = reasoning.facts(Proposal.class);
        choices = reasoning.facts(Choice.class).stream()
                .collect(Collectors.toMap(Choice::choice, choice -> choice, (first, second) -> first, TreeMap::new));
        reasons = choices.values().stream()
                .map(Choice::proposal)
                .map(won -> new Reason(
                        won.choice(),
                        won.value(),
                        won.by(),
                        reasoning.origin(won).map(Firing::rule).orElse(""),
                        won.reason(),
                        proposals.stream()
                                .filter(other -> other.choice().equals(won.choice())
                                        && !other.value().equals(won.value()))
                                .map(other -> other.value() + ": " + other.reason())
                                .sorted()
                                .toList()))
                .toList();
        reasoning.forget(event);
    }

    private boolean chosen(String choice, String value) {
        return choices.containsKey(choice) && choices.get(choice).value().equals(value);
    }

    private Choice choice(String name) {
        Choice choice = choices.get(name);
        if (choice == null) {
            throw new Refusal("no steering rule chose the " + name + ". Restore the rules, or pass --no-advice.");
        }
        return choice;
    }

    private <T extends Enum<T>> T constant(String name, Class<T> kind) {
        return Words.constant(kind, choice(name).value());
    }

    @Override
    public Solver solver(Event.Sized event) {
        consult(event);
        return constant("solver", Solver.class);
    }

    @Override
    public void begin(Event.Started event) {
        if (step != null) {
            reasoning().forget(step);
        }
        step = event;
        reasoning().observe(event);
        reasons = List.of();
    }

    @Override
    public Next plan(Event.Standing event) {
        consult(event);
        if (chosen("action", "halt")) {
            reasons = reasons.stream()
                    .filter(reason -> reason.choice().equals("action"))
                    .toList();
            return new Halt(choice("action").proposal().reason());
        }
        return new Attempt(new Plan(
                constant("control", Plan.Control.class),
                choice("size").number(),
                constant("method", Plan.Method.class),
                constant("tangent", Tangent.class),
                chosen("line-search", "on"),
                chosen("strains", "mixed"),
                chosen("predictor", "extrapolated"),
                choices.containsKey("penalty") ? choice("penalty").number() : Contacts.PENALTY,
                chosen("seating", "on"),
                chosen("coupling", "coupled")));
    }

    @Override
    public Move iterate(Event.Iterated event) {
        consult(event);
        return constant("move", Move.class);
    }

    @Override
    public Review review(Event.Converged event) {
        consult(event);
        return constant("review", Review.class);
    }

    @Override
    public Path choose(Event.Critical event) {
        consult(event);
        return constant("path", Path.class);
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
        }
    }
}
