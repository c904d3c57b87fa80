package org.femadvisor.fem.solver;

import java.nio.file.Path;
import java.util.Objects;
import org.femadvisor.advisor.fact.Attempt;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;
import org.jspecify.annotations.Nullable;

/** The deck's own controls with the increment heuristic that Abaqus and CalculiX share. It is the baseline for the rules. */
public final class ClassicController implements Controller {
    private Event.@Nullable Started step;

    @Override
    public void begin(Event.Started event) {
        step = event;
    }

    @Override
    public Next plan(Event.Standing now) {
        Event.Started deck = Objects.requireNonNull(step);
        if (deck.explicit() && now.failures() > 0) {
            return new Halt("the explicit integration is unstable");
        }
        if (deck.explicit()) {
            double stable = Math.min(deck.maximum(), 0.8 * now.gauges().stableStep());
            return new Attempt(Plan.newton(deck.fixed() ? deck.initial() : stable));
        }
        if (now.increment() > deck.mostIncrements()) {
            return new Halt("the step has used its " + deck.mostIncrements() + " increments");
        }
        if (now.failures() > 5 || (now.failures() > 0 && deck.fixed())) {
            return new Halt("the increment does not converge, and may not be cut again");
        }
        double size = switch (now.lastEnding()) {
            case NONE -> deck.initial();
            case DIVERGED, REJECTED -> 0.25 * now.lastSize();
            case TOO_SLOW -> 0.5 * now.lastSize();
            case KEPT -> deck.fixed() ? deck.initial() : Math.max(deck.minimum(), now.lastSize() * growth(now));
        };
        if (size < deck.minimum() * (1 - 1e-9)) {
            return new Halt("the increment would have to be smaller than the deck's minimum");
        }
        return new Attempt(Plan.CLASSIC.under(
                deck.riks() ? Plan.Control.ARC_LENGTH : Plan.Control.LOAD, Math.min(size, deck.maximum())));
    }

    /** An increment shrinks after a hard one, and grows after two easy ones. */
    private static double growth(Event.Standing now) {
        if (now.lastIterations() > 10) {
            return 0.75;
        }
        return now.earlierIterations() > 0 && Math.max(now.lastIterations(), now.earlierIterations()) <= 4 ? 1.5 : 1;
    }

    @Override
    public Move iterate(Event.Iterated now) {
        if (now.balanced()) {
            return Move.ACCEPT;
        }
        if (now.steady() >= 4 && now.rate() > 1 && now.rate() * now.earlierRate() > 1 && now.earlierRate() > 1) {
            return Move.DIVERGED;
        }
        double stillNeeded =
                now.rate() < 1 ? Math.log(ConvergenceTest.RESIDUAL / now.residual()) / Math.log(now.rate()) : 0;
        return now.number() >= 60 || now.steady() >= 16 || (now.steady() >= 8 && now.steady() + stillNeeded > 16)
                ? Move.TOO_SLOW
                : Move.REFACTOR;
    }

    @Override
    public Review review(Event.Converged event) {
        return event.gauges().heatChange() > 1 && !Objects.requireNonNull(step).fixed() ? Review.REJECT : Review.KEEP;
    }

    @Override
    public Path choose(Event.Critical event) {
        return Path.FOLLOW;
    }
}
