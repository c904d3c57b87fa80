package org.femadvisor.format.inp.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.femadvisor.format.inp.input.CardInput;

/** The cards of a deck in their order, each with its reader. Each card is given out once. */
public final class CardQueue {
    private final List<CardInput> cards = new ArrayList<>();
    private final List<CardReader> readers = new ArrayList<>();
    private final BitSet taken = new BitSet();

    /** The card that is being read. */
    private int current;

    public void add(CardInput card, CardReader reader) {
        cards.add(card);
        readers.add(reader);
    }

    /** Gives each card of a phase to its reader, unless the card before it has taken it as an option. */
    public void read(Phase phase, ModelDraft model) {
        Set<CardReader> used = new LinkedHashSet<>();
        for (current = taken.nextClearBit(0); current < cards.size(); current = taken.nextClearBit(current + 1)) {
            CardReader reader = readers.get(current);
            if (reader.phase() == phase) {
                taken.set(current);
                used.add(reader);
                reader.read(cards.get(current), model);
            }
        }
        used.forEach(reader -> reader.finish(model));
    }

    /** A card that belongs to the one before it, as *ELASTIC belongs to *MATERIAL. */
    public record Option<R extends CardReader>(CardInput card, R reader) {}

    /**
     * Takes the cards whose readers are of a type, out of the unbroken run after the current card for which {@code
     * inBlock} holds.
     */
    public <R extends CardReader> List<Option<R>> takeOptions(Class<R> type, Predicate<CardInput> inBlock) {
        List<Option<R>> options = new ArrayList<>();
        for (int index = current + 1; index < cards.size() && inBlock.test(cards.get(index)); index++) {
            take(index, type).ifPresent(options::add);
        }
        return options;
    }

    /** Takes the card after the current one, if its reader is of a type. */
    public <R extends CardReader> Optional<Option<R>> takeNext(Class<R> type) {
        return take(current + 1, type);
    }

    private <R extends CardReader> Optional<Option<R>> take(int index, Class<R> type) {
        if (index >= cards.size() || !type.isInstance(readers.get(index))) {
            return Optional.empty();
        }
        taken.set(index);
        return Optional.of(new Option<>(cards.get(index), type.cast(readers.get(index))));
    }

    boolean anyReader(Predicate<CardReader> test) {
        return readers.stream().anyMatch(test);
    }
}
