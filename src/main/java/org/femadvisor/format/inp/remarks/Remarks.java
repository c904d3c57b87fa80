package org.femadvisor.format.inp.remarks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.femadvisor.format.Span;
import org.jspecify.annotations.Nullable;

/** Collects what the readers have to say of a deck, counting the like ones of a card instead of listing them. */
public final class Remarks {
    private static final int MOST_OF_A_KIND = 20;

    private final Map<String, Integer> conventionCounts = new HashMap<>();
    private final Map<String, Flaw> flaws = new LinkedHashMap<>();
    private final Map<String, Unread> unread = new LinkedHashMap<>();
    private final Set<Convention> conventions = new LinkedHashSet<>();
    private final Map<String, Ineffective> ineffective = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();

    /** Flaws with the same kind, subject and group are one. A part's cards are read for each instance but count once. */
    public void add(Flaw flaw, String group) {
        add(flaw, group, flaw::span);
    }

    /** The same for a flaw that may come very often. Only the first of a group is asked for its columns. */
    public void add(Flaw flaw, String group, Supplier<@Nullable Span> span) {
        if (seen.size() > 100_000
                || seen.add(flaw.kind() + flaw.subject() + flaw.place() + flaw.found() + flaw.expected())) {
            String key = flaw.kind() + flaw.subject() + group;
            Flaw first = flaws.get(key);
            flaws.put(key, first == null ? flaw.at(span.get()) : first.and(flaw));
        }
    }

    public void add(Unread feature) {
        unread.putIfAbsent(feature.feature(), feature);
    }

    public List<Flaw> flaws() {
        return List.copyOf(flaws.values());
    }

    public List<Unread> unread() {
        return List.copyOf(unread.values());
    }

    public void add(Convention convention) {
        if (!conventions.contains(convention)
                && conventionCounts.merge(convention.kind(), 1, Integer::sum) <= MOST_OF_A_KIND) {
            conventions.add(convention);
        }
    }

    public void add(Ineffective input) {
        ineffective.putIfAbsent(input.feature(), input);
    }

    public List<Convention> conventions() {
        return List.copyOf(conventions);
    }

    public List<Ineffective> ineffective() {
        return List.copyOf(ineffective.values());
    }
}
