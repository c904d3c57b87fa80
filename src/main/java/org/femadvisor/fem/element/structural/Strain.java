package org.femadvisor.fem.element.structural;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.femadvisor.fem.algebra.Vec3;

/**
 * A strain of a beam or shell. Each node carries four vectors: its position, and the three axes of space turned with it.
 * Tangents and directors are combinations of those, and a strain is the change of a sum of their dot products. So it is
 * exact under any rigid turn, and so is every assumed strain that is interpolated from others.
 */
record Strain(List<Term> terms) {
    static final Strain ZERO = new Strain(List.of());

    /** The product of two combinations of the nodes' vectors. */
    record Term(double weight, double[] left, double[] right) {}

    static Strain dot(double[] left, double[] right) {
        return new Strain(List.of(new Term(1, left, right)));
    }

    /** The combination that weights the nodes' positions. */
    static double[] positions(double[] weights) {
        double[] combination = new double[4 * weights.length];
        for (int node = 0; node < weights.length; node++) {
            combination[4 * node] = weights[node];
        }
        return combination;
    }

    /** The combination that weights a vector at each node, turned with that node. */
    static double[] turned(double[] weights, IntFunction<Vec3> vectors) {
        double[] combination = new double[4 * weights.length];
        for (int node = 0; node < weights.length; node++) {
            System.arraycopy(vectors.apply(node).times(weights[node]).toArray(), 0, combination, 4 * node + 1, 3);
        }
        return combination;
    }

    Strain times(double factor) {
        return ZERO.plus(factor, this);
    }

    Strain plus(double factor, Strain other) {
        List<Term> sum = new ArrayList<>(terms);
        if (Math.abs(factor) > 0) {
            other.terms.forEach(term -> sum.add(new Term(factor * term.weight(), term.left(), term.right())));
        }
        return new Strain(sum);
    }
}
