package org.femadvisor.fem.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.femadvisor.Decks;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.procedure.Analysis;

/** The classic controller, with a hand on its plans and reviews and a record of what it hears. */
public final class ScriptedController implements Controller {
    public final List<Event.Started> starts = new ArrayList<>();
    final List<Event.Standing> standings = new ArrayList<>();
    final List<Event.Iterated> iterations = new ArrayList<>();
    Function<Event.Standing, Next> plans;
    Function<Event.Iterated, Move> moves;
    Function<Event.Converged, Review> reviews;
    private final ClassicController classic = new ClassicController();

    public ScriptedController() {
        plans = classic::plan;
        moves = classic::iterate;
        reviews = classic::review;
    }

    /** A run with all its equilibria. */
    Decks.Steered run(String deck) {
        List<Solution> states = new ArrayList<>();
        return new Decks.Steered(states, Analysis.run(new Elements(Decks.model(deck)), this, states::add));
    }

    @Override
    public void begin(Event.Started event) {
        starts.add(event);
        classic.begin(event);
    }

    @Override
    public Next plan(Event.Standing event) {
        standings.add(event);
        return plans.apply(event);
    }

    @Override
    public Move iterate(Event.Iterated event) {
        iterations.add(event);
        return moves.apply(event);
    }

    @Override
    public Review review(Event.Converged event) {
        return reviews.apply(event);
    }

    @Override
    public Path choose(Event.Critical event) {
        return classic.choose(event);
    }
}
