package org.femadvisor.advisor.repair;

import java.util.HashSet;
import java.util.Set;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.dialect.Vocabulary;
import org.femadvisor.format.inp.syntax.Card;

/** Gives the target region the element type in the argument, with midside nodes if that needs them. */
final class ChangeElementType implements Repair {
    @Override
    public String describe(Remedy remedy) {
        return "changing " + remedy.target() + " to " + remedy.argument();
    }

    @Override
    public void edit(Remedy remedy, DeckEditor deck) {
        Regions.Members region = deck.region(remedy.target());
        Dialect dialect = deck.reading().dialect();
        String name = remedy.argument();
        ElementType type = Vocabulary.get()
                .element(name, dialect)
                .orElseThrow(() -> new Refusal(dialect.title() + " has no element " + name));
        if (type.shape() != region.type().shape()) {
            new OrderRaising(deck.reading(), deck.edits()).to(type);
            return;
        }
        ElementLines lines = new ElementLines(deck.reading(), deck.edits());
        Set<Place> changed = new HashSet<>();
        for (int element : region.elements()) {
            Card card = lines.card(element);
            if (changed.add(card.place())) {
                deck.edits().setParameter(card, "TYPE", name);
            }
        }
    }

    @Override
    public boolean mayRevealFailure() {
        return true;
    }
}
