package org.femadvisor.fem.algebra;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A light set of vertices whose removal cuts a graph in two. Multilevel scheme with one-sided vertex refinement, after
 * Karypis and Kumar, SIAM J. Sci. Comput. 20 (1998). It needs no coordinates, so it holds on any mesh.
 */
final class Separator {
    static final byte CUT = 2;
    private static final int COARSEST = 80;
    private static final double LARGEST_SIDE = 0.62;

    private final Graph graph;
    private final byte[] side;
    private final int[] weights = new int[3];

    private Separator(Graph graph, byte[] side) {
        this.graph = graph;
        this.side = side;
        for (int v = 0; v < side.length; v++) {
            weights[side[v]] += graph.weight()[v];
        }
        int idle = 0;
        for (int pass = 0, to = weights[0] < weights[1] ? 0 : 1; pass < 12 && idle < 2; pass++, to = 1 - to) {
            idle = improve((byte) to) ? 0 : idle + 1;
        }
    }

    /** For each vertex 0, 1 or {@link #CUT}. Seeded, so that runs repeat. */
    static byte[] find(Graph graph) {
        return IntStream.range(0, graph.size() > 4000 ? 4 : 1)
                .parallel()
                .mapToObj(seed -> multilevel(graph, new SplittableRandom(seed)))
                .min(Comparator.comparingDouble(Separator::cost))
                .orElseThrow()
                .side;
    }

    private static Separator multilevel(Graph graph, SplittableRandom random) {
        if (graph.size() > COARSEST) {
            int[] coarseOf = new int[graph.size()];
            Graph coarse = graph.coarsened(coarseOf, random);
            if (coarse.size() < 0.9 * graph.size()) {
                byte[] coarseSide = multilevel(coarse, random).side;
                byte[] side = new byte[graph.size()];
                for (int v = 0; v < side.length; v++) {
                    side[v] = coarseSide[coarseOf[v]];
                }
                return new Separator(graph, side);
            }
        }
        Separator best = grown(graph, random.nextInt(graph.size()));
        for (int attempt = graph.totalWeight() > 1000 ? 6 : 1; attempt > 0; attempt--) {
            Separator next = grown(graph, random.nextInt(graph.size()));
            best = next.cost() < best.cost() ? next : best;
        }
        return best;
    }

    /** Grows side 0 breadth first from a seed; the queue that is left is the cut. */
    private static Separator grown(Graph graph, int seed) {
        byte[] side = new byte[graph.size()];
        Arrays.fill(side, (byte) 1);
        int[] queue = new int[graph.size()];
        queue[0] = seed;
        side[seed] = CUT;
        int taken = 0;
        int rest = graph.totalWeight() - graph.weight()[seed];
        for (int head = 0, tail = 1; head < tail && taken < rest; head++) {
            int v = queue[head];
            side[v] = 0;
            taken += graph.weight()[v];
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                int u = graph.adjacent()[e];
                if (side[u] == 1) {
                    side[u] = CUT;
                    rest -= graph.weight()[u];
                    queue[tail++] = u;
                }
            }
        }
        return new Separator(graph, side);
    }

    /** The cut's weight, with a surcharge for unequal sides. */
    private double cost() {
        return weights[CUT] / Math.sqrt((weights[0] + 1e-3) * (weights[1] + 1e-3)) * (weights[0] + weights[1] + 1e-3);
    }

    /** Moves cut vertices to one side, best gain first and through losses, then returns to the best state seen. */
    private boolean improve(byte to) {
        byte other = (byte) (1 - to);
        int[] gain = new int[side.length];
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int v = 0; v < side.length; v++) {
            if (side[v] == CUT) {
                enqueue(v, other, gain, queue);
            }
        }
        int patience = Math.min(3 * queue.size(), 400);
        double limit = LARGEST_SIDE * (weights[0] + weights[1] + weights[CUT]);
        IntArrayList moves = new IntArrayList();
        int bestLength = 0;
        double best = cost();
        for (int losses = 0; !queue.isEmpty() && losses < patience; ) {
            int v = (int) queue.remove().longValue();
            if (side[v] != CUT || weights[to] + graph.weight()[v] > limit) {
                continue;
            }
            move(v, to);
            moves.add(v);
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                if (side[graph.adjacent()[e]] == other) {
                    moves.add(graph.adjacent()[e]);
                    pullIntoCut(graph.adjacent()[e], other, gain, queue);
                }
            }
            losses++;
            if (cost() < best) {
                best = cost();
                bestLength = moves.size();
                losses = 0;
            }
        }
        for (int i = moves.size() - 1; i >= bestLength; i--) {
            move(moves.get(i), side[moves.get(i)] == CUT ? other : CUT);
        }
        return bestLength > 0;
    }

    private void pullIntoCut(int v, byte other, int[] gain, PriorityQueue<Long> queue) {
        move(v, CUT);
        enqueue(v, other, gain, queue);
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            int u = graph.adjacent()[e];
            if (side[u] == CUT) {
                gain[u] += graph.weight()[v];
                queue.add(((long) -gain[u] << 32) | u);
            }
        }
    }

    private void enqueue(int v, byte other, int[] gain, PriorityQueue<Long> queue) {
        gain[v] = graph.weight()[v];
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            if (side[graph.adjacent()[e]] == other) {
                gain[v] -= graph.weight()[graph.adjacent()[e]];
            }
        }
        queue.add(((long) -gain[v] << 32) | v);
    }

    private void move(int v, byte to) {
        weights[side[v]] -= graph.weight()[v];
        weights[to] += graph.weight()[v];
        side[v] = to;
    }
}
