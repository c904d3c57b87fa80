package org.femadvisor.format.inp;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects flaws and unread features, counting the like ones of a card instead of listing them. */
final class Remarks {
    private final Map<String, Flaw> flaws = new LinkedHashMap<>();
    private final Map<String, Unread> unread = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();

    /** Flaws with the same kind, subject and group are one. A part's cards are read for each instance but count once. */
    void add(Flaw flaw, String group) {
        if (seen.size() > 100_000 || seen.add(flaw.kind() + flaw.subject() + flaw.place() + flaw.found())) {
            flaws.merge(
                    flaw.kind() + flaw.subject() + group,
                    flaw,
                    (first, next) -> new Flaw(
                            first.kind(),
                            first.place(),
                            first.loses().affectsAnswer() ? first.loses() : next.loses(),
                            first.subject(),
                            first.found(),
                            first.expected(),
                            first.count() + 1));
        }
    }

    void add(Unread feature) {
        unread.putIfAbsent(feature.feature(), feature);
    }

    List<Flaw> flaws() {
        return List.copyOf(flaws.values());
    }

    List<Unread> unread() {
        return List.copyOf(unread.values());
    }
}
