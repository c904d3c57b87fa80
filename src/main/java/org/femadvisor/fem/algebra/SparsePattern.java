package org.femadvisor.fem.algebra;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Where a symmetric matrix has entries, and the order and fronts in which it is eliminated. Made once, used often. */
public final class SparsePattern {
    final int[] position;
    final int[] equationAt;
    final int[] rowStart;
    final int[] columns;
    final List<Front> fronts = new ArrayList<>();
    private long factorEntries;
    private double spent;

    /**
     * Orders the equations by nested dissection.
     *
     * @param blockSizes consecutive equations that always couple alike, such as those of a node
     * @param cliques groups of blocks that are fully coupled, such as those of an element
     */
    public SparsePattern(int[] blockSizes, List<int[]> cliques) {
        this(blockSizes, cliques, true);
    }

    /** A pattern that is not {@code ordered} keeps the equations as they come, and cannot be factorised. */
    public SparsePattern(int[] blockSizes, List<int[]> cliques, boolean ordered) {
        Graph graph = Graph.ofCliques(blockSizes, cliques);
        Dissection tree = ordered
                ? Dissection.of(graph)
                : new Dissection(IntStream.range(0, graph.size()).toArray(), List.of());
        IntArrayList order = new IntArrayList();
        postorder(tree, order);
        int[] first = new int[blockSizes.length];
        int size = 0;
        for (int block : order.toArray()) {
            first[block] = size;
            size += blockSizes[block];
        }
        position = new int[size];
        equationAt = new int[size];
        for (int block = 0, equation = 0; block < blockSizes.length; block++) {
            for (int k = 0; k < blockSizes[block]; k++) {
                position[equation] = first[block] + k;
                equationAt[first[block] + k] = equation++;
            }
        }
        rowStart = new int[size + 1];
        int[] blocks = order.toArray();
        for (int block : blocks) {
            int length = blockSizes[block];
            for (int e = graph.start()[block]; e < graph.start()[block + 1]; e++) {
                length += first[graph.adjacent()[e]] >= first[block] ? blockSizes[graph.adjacent()[e]] : 0;
            }
            for (int k = 0; k < blockSizes[block]; k++) {
                rowStart[first[block] + k + 1] = Math.addExact(rowStart[first[block] + k], length - k);
            }
        }
        int[] entries = new int[rowStart[size]];
        int[] starts = rowStart;
        BlockMatrix.inChunks(
                blocks.length,
                (from, to) -> Arrays.stream(blocks, from, to).forEach(block -> {
                    int[] row = upperRow(graph, first, block);
                    for (int k = 0; k < blockSizes[block]; k++) {
                        System.arraycopy(row, k, entries, starts[first[block] + k], row.length - k);
                    }
                }));
        columns = entries;
        if (ordered) {
            addFront(tree, graph, first, new int[size]);
        }
    }

    private static void postorder(Dissection tree, IntArrayList order) {
        tree.parts().forEach(part -> postorder(part, order));
        order.add(tree.vertices());
    }

    private static int[] upperRow(Graph graph, int[] first, int block) {
        IntArrayList row = new IntArrayList();
        for (int e = graph.start()[block] - 1; e < graph.start()[block + 1]; e++) {
            int other = e < graph.start()[block] ? block : graph.adjacent()[e];
            for (int k = 0; first[other] >= first[block] && k < graph.weight()[other]; k++) {
                row.add(first[other] + k);
            }
        }
        int[] sorted = row.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private Front addFront(Dissection tree, Graph graph, int[] first, int[] seenBy) {
        List<Front> children = new ArrayList<>();
        tree.parts().forEach(part -> children.add(addFront(part, graph, first, seenBy)));
        int mark = fronts.size() + 1;
        IntArrayList negated = new IntArrayList();
        IntConsumer include = at -> {
            if (seenBy[at] != mark) {
                seenBy[at] = mark;
                negated.add(-at);
            }
        };
        int pivots = 0;
        for (int block : tree.vertices()) {
            pivots += graph.weight()[block];
            if (graph.weight()[block] > 0) {
                Arrays.stream(columns, rowStart[first[block]], rowStart[first[block] + 1])
                        .forEach(include);
            }
        }
        double work = 0;
        for (Front child : children) {
            Arrays.stream(child.positions(), 0, child.passedOn()).forEach(include);
            work += child.work();
        }
        int[] positions =
                Arrays.stream(negated.toArray()).sorted().map(at -> -at).toArray();
        for (int row = positions.length - pivots; row < positions.length; row++) {
            work += (double) row * row;
            factorEntries += row + 1;
        }
        Front front = new Front(fronts.size(), positions, positions.length - pivots, children, work);
        fronts.add(front);
        return front;
    }

    public int size() {
        return position.length;
    }

    /** Floating-point operations of one factorisation. */
    public double factorisationWork() {
        return root().work();
    }

    /** The memory of a factor with the largest front and the matrix itself. */
    public double factorisationBytes() {
        return 8.0 * factorEntries
                + 12.0 * columns.length
                + 8
                        * Math.pow(
                                fronts.stream()
                                        .mapToInt(front -> front.positions().length)
                                        .max()
                                        .orElse(0),
                                2);
    }

    /** Books one more factorisation, and returns the work of all so far. */
    double spend() {
        spent += factorisationWork();
        return spent;
    }

    public long factorEntries() {
        return factorEntries;
    }

    Front root() {
        return fronts.get(fronts.size() - 1);
    }
}
