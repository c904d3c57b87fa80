package org.femadvisor.fem.algebra;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Union-find over the numbers from 0 up to a size. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    /** The smallest member of the set that holds the item. */
    public int find(int item) {
        int root = item;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    public void join(int first, int second) {
        int a = find(first);
        int b = find(second);
        parent[Math.max(a, b)] = Math.min(a, b);
    }

    /** The sets, in the order of their smallest members, restricted to the items that pass. */
    public List<int[]> groups(IntPredicate wanted) {
        int[] index = new int[parent.length];
        List<IntArrayList> groups = new ArrayList<>();
        for (int item = 0; item < parent.length; item++) {
            if (wanted.test(item)) {
                int root = find(item);
                if (index[root] == 0) {
                    groups.add(new IntArrayList());
                    index[root] = groups.size();
                }
                groups.get(index[root] - 1).add(item);
            }
        }
        return groups.stream().map(IntArrayList::toArray).toList();
    }
}
