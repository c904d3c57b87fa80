package org.femadvisor.advisor.steering;

import java.nio.file.Path;
import java.util.EnumMap;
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
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.format.Refusal;
import org.jspecify.annotations.Nullable;

/** Puts each event before the steering rules, and turns the choices that they conclude into a decision. */
public final class RuleController implements Controller, AutoCloseable {
    /** Where no rule asks for the secant, all slip counts as steady. */
    private static final double ANY_COSINE = -1;

    private final RuleBase rules;
    private final List<? extends Fact> facts;
    private final Map<RuleBase.Task, Reasoning> sessions = new EnumMap<>(RuleBase.Task.class);
    private Event.@Nullable Started step;
    private Map<String, Choice> choices = Map.of();
    private List<Reason> reasons = List.of();

    /** The facts are the limits and the user's pins. */
    public RuleController(RuleBase rules, List<? extends Fact> facts) {
        this.rules = rules;
        this.facts = facts;
    }

    /** A linear run loads only the few rules that choose its solver. */
    private Reasoning session(RuleBase.Task task) {
        return sessions.computeIfAbsent(task, key -> {
            Reasoning session = rules.open(task);
            session.learn(facts);
            return session;
        });
    }

    /** The grounds of the latest decision. */
    public List<Reason> reasons() {
        return reasons;
    }

    private void consult(Event event) {
        Reasoning reasoning =
                session(event instanceof Event.Sized ? RuleBase.Task.LINEAR_SOLVER : RuleBase.Task.STEERING);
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

    private double number(String name, double otherwise) {
        return choices.containsKey(name) ? choice(name).number() : otherwise;
    }

    /** Where no rule limits its patience, conjugate gradients may take as many steps as there are unknowns. */
    @Override
    public SolverPlan solver(Event.Sized event) {
        consult(event);
        Solver solver = constant("solver", Solver.class);
        return solver == Solver.DIRECT
                ? SolverPlan.DIRECT
                : new SolverPlan(solver, Math.max(1, (int) number("patience", event.unknowns())));
    }

    @Override
    public void begin(Event.Started event) {
        if (step != null) {
            session(RuleBase.Task.STEERING).forget(step);
        }
        step = event;
        session(RuleBase.Task.STEERING).observe(event);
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
                number("penalty", Plan.CLASSIC.penalty()),
                chosen("seating", "on"),
                chosen("coupling", "coupled"),
                number("slip-cosine", ANY_COSINE),
                number("slip-share", 0)));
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
        sessions.values().forEach(Reasoning::close);
    }
}
