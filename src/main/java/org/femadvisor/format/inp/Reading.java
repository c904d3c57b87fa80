package org.femadvisor.format.inp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Model;
import org.femadvisor.format.inp.cards.CardRegistry;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.remarks.Convention;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Ineffective;
import org.femadvisor.format.inp.remarks.Unread;
import org.femadvisor.format.inp.syntax.Deck;

/**
 * A deck with the model that it states, and all that could not be taken from it.
 *
 * @param movedByTies the nodes that ties moved onto their master surface, with where they were
 */
public record Reading(
        Deck deck,
        Dialect dialect,
        Model model,
        List<Flaw> flaws,
        List<Unread> unread,
        List<Ineffective> ineffective,
        List<Convention> conventions,
        Map<Integer, Vec3> movedByTies,
        CardIndex cardIndex) {
    public static Reading of(Deck deck, Dialect dialect) {
        return new ModelReader(deck, dialect, new CardRegistry()).read();
    }

    /** The first flaw that makes the model differ from what the deck means. */
    public Optional<Flaw> damage() {
        return flaws.stream().filter(flaw -> flaw.loses().affectsAnswer()).findFirst();
    }
}
