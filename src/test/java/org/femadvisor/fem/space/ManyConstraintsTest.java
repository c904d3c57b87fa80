package org.femadvisor.fem.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.SparsePattern;
import org.junit.jupiter.api.Test;

class ManyConstraintsTest {
    private static Relation multiple(int dependent, double factor, int independent) {
        return new Relation(new int[] {dependent, independent}, new double[] {1, -factor}, 0, null, null);
    }

    @Test
    void manyRelationsOnTheHeadOfALongChainLeadToItsEnd() {
        int length = 50_001;
        List<Relation> relations = new ArrayList<>();
        IntStream.range(0, length).forEach(k -> relations.add(multiple(k, -1, k + 1)));
        IntStream.rangeClosed(1, length).forEach(k -> relations.add(multiple(length + k, k, 0)));
        Elimination elimination = new Elimination(2 * length + 1, relations, relation -> false, null);
        for (int k = 1; k <= length; k++) {
            assertThat(elimination.row(length + k).indices()).containsExactly(length);
            assertThat(elimination.row(length + k).coefficients()).containsExactly(-k);
        }
    }

    /** A row of nodes, each also coupled to one reference node, as under a rigid body. */
    private static long factorEntries(int nodes) {
        int[] sizes = new int[nodes + 1];
        Arrays.fill(sizes, 3);
        return new SparsePattern(
                        sizes,
                        IntStream.range(1, nodes)
                                .mapToObj(node -> node % 2 == 0 ? new int[] {0, node} : new int[] {0, node, node + 1})
                                .toList())
                .factorEntries();
    }

    @Test
    void aReferenceNodeIsEliminatedLastAndFillsNothing() {
        // Each pair of nodes has a triangle of 21 entries, and 18 towards the reference node.
        assertThat(factorEntries(4000)).isEqualTo(2000 * (21 + 18) + 6);
    }
}
