package org.femadvisor.fem.space;

import com.carrotsearch.hppc.IntStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.femadvisor.fem.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination of relations: each one expresses a dependent freedom by independent ones and by gaps. A gap is
 * the amount by which a relation is to change, and is indexed after the freedoms.
 */
final class Elimination {
    /** A coefficient this far below the terms that it was summed from is rounding noise. */
    private static final double CANCELLED = 1e-9;

    /** A coefficient, with the largest term that went into it. */
    private static final class Sum {
        private double value;
        private double largestTerm;

        void add(double term) {
            value += term;
            largestTerm = Math.max(largestTerm, Math.abs(term));
        }

        /** Zero if the terms have cancelled. */
        double value() {
            return Math.abs(value) <= CANCELLED * largestTerm ? 0 : value;
        }
    }

    /** A sparse linear combination. */
    record Combination(int[] indices, double[] coefficients) {}

    private final int freedomCount;
    private final int[] orderOf;
    private final List<Combination> rows = new ArrayList<>();
    private final int[] pivots;
    private final Map<Integer, Combination> redundant = new LinkedHashMap<>();

    /**
     * Eliminates in the order given.
     *
     * @param driven which relations have a gap
     * @param fixed the pivots of an earlier elimination of like relations, to keep the numbering
     */
    Elimination(int freedomCount, List<Relation> relations, IntPredicate driven, int @Nullable [] fixed) {
        this.freedomCount = freedomCount;
        orderOf = new int[freedomCount];
        Arrays.fill(orderOf, -1);
        pivots = new int[relations.size()];
        for (int r = 0; r < pivots.length; r++) {
            Relation relation = relations.get(r);
            Arrays.stream(relation.freedoms()).filter(this::dependent).forEach(freedom -> update(orderOf[freedom]));
            Map<Integer, Sum> row = substituted(new Combination(relation.freedoms(), relation.coefficients()));
            if (driven.test(r)) {
                Sum gap = new Sum();
                gap.add(-1);
                row.put(freedomCount + r, gap);
            }
            pivots[r] = fixed != null ? fixed[r] : choose(row, relation);
            Sum pivot = row.remove(pivots[r]);
            if (pivot == null) {
                row.keySet().removeIf(index -> index < freedomCount);
                redundant.put(r, pack(row, 1));
            } else {
                orderOf[pivots[r]] = rows.size();
                rows.add(pack(row, -1 / pivot.value()));
            }
        }
        for (int i = rows.size() - 1; i >= 0; i--) {
            update(i);
        }
    }

    /**
     * Rewrites a row, and first those that it uses, in the freedoms that are still independent. A chain of relations is
     * so walked once, however many others refer to it.
     */
    private void update(int order) {
        IntStack waiting = IntStack.from(order);
        while (!waiting.isEmpty()) {
            int next = waiting.peek();
            int before = waiting.size();
            for (int index : rows.get(next).indices()) {
                if (dependent(index) && outdated(orderOf[index])) {
                    waiting.push(orderOf[index]);
                }
            }
            if (waiting.size() == before) {
                waiting.discard();
                if (outdated(next)) {
                    rows.set(next, pack(substituted(rows.get(next)), 1));
                }
            }
        }
    }

    private boolean outdated(int order) {
        for (int index : rows.get(order).indices()) {
            if (dependent(index)) {
                return true;
            }
        }
        return false;
    }

    /** Replaces dependent freedoms by their updated rows. */
    private Map<Integer, Sum> substituted(Combination terms) {
        Map<Integer, Sum> row = new TreeMap<>();
        Map<Integer, Sum> pending = new TreeMap<>();
        accumulate(terms, 1, row, pending);
        pending.forEach((order, factor) -> accumulate(rows.get(order), factor.value(), row, pending));

        return row;
    }

    private void accumulate(Combination terms, double factor, Map<Integer, Sum> row, Map<Integer, Sum> pending) {
        for (int i = 0; i < terms.indices().length; i++) {
            int index = terms.indices()[i];
            Sum sum = dependent(index)
                    ? pending.computeIfAbsent(orderOf[index], key -> new Sum())
                    : row.computeIfAbsent(index, key -> new Sum());
            sum.add(factor * terms.coefficients()[i]);
        }
    }

    private int choose(Map<Integer, Sum> row, Relation relation) {
        int best = -1;
        double largest = CANCELLED * Vectors.largest(relation.coefficients());
        for (Map.Entry<Integer, Sum> term : row.entrySet()) {
            if (term.getKey() < freedomCount && Math.abs(term.getValue().value()) > largest) {
                best = term.getKey();
                largest = Math.abs(term.getValue().value());
            }
        }
        Sum preferred = row.get(relation.freedoms()[0]);
        return preferred != null && Math.abs(preferred.value()) > (best < 0 ? largest : 1e-5 * largest)
                ? relation.freedoms()[0]
                : best;
    }

    private static Combination pack(Map<Integer, Sum> row, double factor) {
        int[] indices = new int[row.size()];
        double[] coefficients = new double[row.size()];
        int k = 0;
        for (Map.Entry<Integer, Sum> term : row.entrySet()) {
            indices[k] = term.getKey();
            coefficients[k++] = factor * term.getValue().value();
        }
        return new Combination(indices, coefficients);
    }

    boolean dependent(int index) {
        return index < freedomCount && orderOf[index] >= 0;
    }

    Combination row(int dependentFreedom) {
        return rows.get(orderOf[dependentFreedom]);
    }

    /** For each relation the freedom that it made dependent, or -1. */
    int[] pivots() {
        return pivots;
    }

    /** For each relation that only repeats others, the combination of gaps that must vanish for it to hold. */
    Map<Integer, Combination> redundant() {
        return redundant;
    }
}
