package org.femadvisor.format.inp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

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
        Map<Integer, Vec3> movedByTies,
        Layout layout) {
    /** Reads a deck in the given dialect, or in the one that its signs point to. */
    public static Reading of(Deck deck, @Nullable Dialect dialect) {
        return new ModelReader(deck, dialect == null ? DialectSigns.of(deck) : dialect).read();
    }

    /** The first flaw that makes the model differ from what the deck means. */
    public Optional<Flaw> damage() {
        return flaws.stream().filter(flaw -> flaw.loses().affectsAnswer()).findFirst();
    }
}
