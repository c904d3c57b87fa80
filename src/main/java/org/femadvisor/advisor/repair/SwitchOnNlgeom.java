package org.femadvisor.advisor.repair;

import java.util.List;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;

/** Makes the target step and all later general steps geometrically nonlinear. */
final class SwitchOnNlgeom implements Repair {
    @Override
    public String describe(Remedy remedy) {
        return "switching on NLGEOM";
    }

    @Override
    public void edit(Remedy remedy, DeckEditor deck) {
        int first = Integer.parseInt(remedy.target());
        for (Step step : deck.model().steps()) {
            if (step.number() >= first && !step.perturbation() && !step.finite()) {
                deck.edits().setParameter(deck.card(step.place()), "NLGEOM", "");
                // Without this line a solver would try the whole load at once.
                if (step.procedure().kind() == Procedure.Kind.STATIC
                        && deck.card(step.procedure().place()).data().isEmpty()) {
                    deck.edits().append(deck.card(step.procedure().place()), List.of("0.1, 1"));
                }
            }
        }
    }

    @Override
    public boolean mayRevealFailure() {
        return true;
    }
}
