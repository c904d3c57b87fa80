package org.femadvisor.fem.algebra;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** An undirected graph with weighted vertices and edges, in compressed rows. */
record Graph(int[] start, int[] adjacent, int[] edgeWeight, int[] weight) {
    /** The graph in which the members of each clique are all adjacent. */
    static Graph ofCliques(int[] weight, List<int[]> cliques) {
        Incidence incidence = Incidence.of(weight.length, cliques.size(), cliques::get);
        int[] start = new int[weight.length + 1];
        int[] seenBy = new int[weight.length];
        IntArrayList adjacent = new IntArrayList();
        for (int v = 0; v < weight.length; v++) {
            seenBy[v] = v + 1;
            for (int clique : incidence.at(v)) {
                for (int u : cliques.get(clique)) {
                    if (seenBy[u] != v + 1) {
                        seenBy[u] = v + 1;
                        adjacent.add(u);
                    }
                }
            }
            start[v + 1] = adjacent.size();
        }
        return unweighted(start, adjacent, weight);
    }

    private static Graph unweighted(int[] start, IntArrayList adjacent, int[] weight) {
        int[] ones = new int[adjacent.size()];
        Arrays.fill(ones, 1);
        return new Graph(start, adjacent.buffer, ones, weight);
    }

    int size() {
        return weight.length;
    }

    int totalWeight() {
        int total = 0;
        for (int w : weight) {
            total += w;
        }
        return total;
    }

    /** The subgraphs on groups of vertices that have no edges between them. */
    List<Graph> split(List<int[]> groups) {
        int[] local = new int[size()];
        for (int[] group : groups) {
            for (int i = 0; i < group.length; i++) {
                local[group[i]] = i + 1;
            }
        }
        List<Graph> parts = new ArrayList<>();
        for (int[] group : groups) {
            int[] rows = new int[group.length + 1];
            int[] weights = new int[group.length];
            IntArrayList kept = new IntArrayList(group.length * 8);
            for (int i = 0; i < group.length; i++) {
                for (int e = start[group[i]]; e < start[group[i] + 1]; e++) {
                    if (local[adjacent[e]] > 0) {
                        kept.add(local[adjacent[e]] - 1);
                    }
                }
                rows[i + 1] = kept.size();
                weights[i] = weight[group[i]];
            }
            parts.add(unweighted(rows, kept, weights));
        }
        return parts;
    }

    /** Contracts a heavy-edge matching, and notes in {@code coarseOf} where each vertex went. */
    Graph coarsened(int[] coarseOf, SplittableRandom random) {
        int[] mate = matching(random);
        int count = 0;
        for (int v = 0; v < size(); v++) {
            if (mate[v] >= v) {
                coarseOf[v] = count;
                coarseOf[mate[v]] = count++;
            }
        }
        int[] rows = new int[count + 1];
        int[] weights = new int[count];
        int[] targets = new int[start[size()]];
        int[] strengths = new int[targets.length];
        int[] slot = new int[count];
        int edges = 0;
        for (int v = 0; v < size(); v++) {
            if (mate[v] < v) {
                continue;
            }
            int c = coarseOf[v];
            for (int k = 0; k < (mate[v] == v ? 1 : 2); k++) {
                int member = k == 0 ? v : mate[v];
                weights[c] += weight[member];
                for (int e = start[member]; e < start[member + 1]; e++) {
                    int target = coarseOf[adjacent[e]];
                    if (target != c) {
                        if (slot[target] <= rows[c]) {
                            targets[edges] = target;
                            slot[target] = ++edges;
                        }
                        strengths[slot[target] - 1] += edgeWeight[e];
                    }
                }
            }
            rows[c + 1] = edges;
        }
        return new Graph(rows, targets, strengths, weights);
    }

    private int[] matching(SplittableRandom random) {
        int[] order = new int[size()];
        for (int i = 0; i < order.length; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        int[] mate = new int[size()];
        Arrays.fill(mate, -1);
        int heaviest = Math.max(totalWeight() / 20, 2);
        for (int v : order) {
            if (mate[v] < 0) {
                int best = v;
                int strongest = 0;
                for (int e = start[v]; e < start[v + 1]; e++) {
                    int u = adjacent[e];
                    if (mate[u] < 0 && edgeWeight[e] > strongest && weight[u] + weight[v] <= heaviest) {
                        best = u;
                        strongest = edgeWeight[e];
                    }
                }
                mate[v] = best;
                mate[best] = v;
            }
        }
        return mate;
    }
}
