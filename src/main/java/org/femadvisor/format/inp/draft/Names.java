package org.femadvisor.format.inp.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.Reference;
import org.femadvisor.format.inp.remarks.Flaw;
import org.jspecify.annotations.Nullable;

/** Things of one kind that a deck defines by name. A name is looked up in the card's own instance first. */
public final class Names<T> {
    private static final int MOST_SEARCHES = 100;

    private int searches;
    private static final String ASSEMBLY = "ASSEMBLY.";

    private final String kind;
    private final Map<String, T> byName = new LinkedHashMap<>();
    private final List<Names<?>> confusable = new ArrayList<>();

    Names(String kind) {
        this.kind = kind;
    }

    /** Lets a complaint say that the name belongs to one of these other kinds. */
    void confusedWith(Names<?> first, Names<?> second) {
        confusable.addAll(List.of(first, second));
    }

    public void define(CardInput card, String name, T value) {
        if (!name.isEmpty()) {
            byName.put(card.scope().prefix() + name, value);
        }
    }

    /** For a name that only one card may define. As in CalculiX, the first definition holds. Tells whether this is it. */
    public boolean defineOnce(CardInput card, String name, T value) {
        boolean first = name.isEmpty() || byName.putIfAbsent(card.scope().prefix() + name, value) == null;
        if (!first) {
            card.redefined(kind, name);
        }
        return first;
    }

    public T defineIfAbsent(CardInput card, String name, Supplier<T> value) {
        return byName.computeIfAbsent(card.scope().prefix() + name, key -> value.get());
    }

    public @Nullable T peek(CardInput card, String name) {
        T own = byName.get(card.scope().prefix() + name);
        return own != null ? own : byName.get(name.startsWith(ASSEMBLY) ? name.substring(ASSEMBLY.length()) : name);
    }

    /** The thing, or null after a complaint. An empty name is no complaint. */
    public @Nullable T find(Reference reference) {
        CardInput card = reference.card();
        String name = reference.name();
        T found = peek(card, name);
        if (found == null && !name.isEmpty()) {
            Optional<Names<?>> other = confusable.stream()
                    .filter(names -> names.peek(card, name) != null)
                    .findFirst();
            reference.flaw(
                    other.isPresent() ? Flaw.Kind.MISTAKEN : Flaw.Kind.UNDEFINED,
                    kind,
                    other.map(names -> names.kind).orElseGet(() -> nearest(card, name)));
        }
        return found;
    }

    /** Each search goes through all names, so a deck with very many undefined ones gets suggestions for the first only. */
    private String nearest(CardInput card, String name) {
        if (++searches > MOST_SEARCHES) {
            return "";
        }
        String prefix = card.scope().prefix();
        List<String> visible = byName.keySet().stream()
                .map(known -> known.startsWith(prefix) ? known.substring(prefix.length()) : known)
                .toList();
        return visible.stream()
                .filter(known -> known.endsWith("." + name))
                .findFirst()
                .orElseGet(() -> Spelling.nearest(name, visible));
    }

    boolean isEmpty() {
        return byName.isEmpty();
    }
}
