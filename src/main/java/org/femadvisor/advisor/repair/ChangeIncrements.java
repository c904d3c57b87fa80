package org.femadvisor.advisor.repair;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.format.inp.syntax.Card;

/** Changes the controls of the target step. The argument is "cut" to allow cutbacks, or the number of increments to allow. */
final class ChangeIncrements implements Repair {
    @Override
    public String describe(Remedy remedy) {
        return "changing the increment controls of step " + remedy.target();
    }

    @Override
    public void edit(Remedy remedy, DeckEditor deck) {
        Step step = deck.model().steps().get(Integer.parseInt(remedy.target()) - 1);
        if (remedy.argument().equals("cut")) {
            allowCutbacks(deck.edits(), deck.card(step.procedure().place()), step.timing());
        } else {
            deck.edits().setParameter(deck.card(step.place()), "INC", remedy.argument());
        }
    }

    private static void allowCutbacks(Edits edits, Card card, Timing timing) {
        double initial = Math.min(timing.initial(), 0.1 * timing.period());
        double minimum = 1e-5 * timing.period();
        List<String> controls = List.of(DoubleStream.of(initial, timing.period(), minimum, timing.maximum())
                .mapToObj(Edits::number)
                .collect(Collectors.joining(", ")));
        edits.change(card.line(), line -> line.replaceFirst("(?i),\\s*DIRECT[^,]*", ""));
        if (card.data().isEmpty()) {
            edits.append(card, controls);
        } else {
            edits.replace(card.data().get(0), controls);
        }
    }
}
