package org.femadvisor.fem.mesh;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The numbers by which a deck knows its nodes or its elements. Each instance of a part has numbers of its own. They
 * are hashed, so a large number costs no more than a small one.
 */
public final class Labels {
    private final IntArrayList labels = new IntArrayList();
    private final IntArrayList scopes = new IntArrayList();
    private final List<String> prefixes = new ArrayList<>();
    private final Map<String, Integer> scopeOf = new HashMap<>();
    private final List<IntIntHashMap> indices = new ArrayList<>();

    /** Registers the next item. The prefix is empty or an instance's name with a full stop. */
    int add(String prefix, int label) {
        int scope = scopeOf.computeIfAbsent(prefix, key -> prefixes.size());
        if (scope == prefixes.size()) {
            prefixes.add(prefix);
            indices.add(new IntIntHashMap());
        }
        indices.get(scope).put(label, labels.size());
        labels.add(label);
        scopes.add(scope);
        return labels.size() - 1;
    }

    /** The item's index, or -1. */
    public int find(String prefix, int label) {
        int scope = scopeOf.getOrDefault(prefix, -1);
        return scope < 0 ? -1 : indices.get(scope).getOrDefault(label, -1);
    }

    public int size() {
        return labels.size();
    }

    public int label(int index) {
        return labels.get(index);
    }

    public String prefix(int index) {
        return prefixes.get(scopes.get(index));
    }

    /** The name that the deck would use for the item. */
    public String name(int index) {
        return prefixes.get(scopes.get(index)) + labels.get(index);
    }

    /** Distinct numbers for result files: the deck's own, unless instances share some; then 1, 2, 3 in deck order. */
    public int[] numbers() {
        boolean distinct =
                prefixes.size() < 2 || IntHashSet.from(labels.toArray()).size() == size();
        return distinct ? labels.toArray() : IntStream.rangeClosed(1, size()).toArray();
    }
}
