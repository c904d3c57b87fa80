package org.femadvisor.fem.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A request for tables of results.
 *
 * @param members nodes or elements
 * @param gaps numbers without a node, for which CalculiX prints zeros
 * @param global whether components are Cartesian instead of those of a transform or orientation
 * @param frequency print at every so many increments and at the step's end; never if zero
 * @param times the step times at which to print instead, if any
 */
public record Printout(
        boolean nodal,
        String set,
        int[] members,
        int[] gaps,
        List<String> variables,
        boolean rows,
        boolean totals,
        boolean global,
        int frequency,
        double[] times) {
    /** One variable at every node in global axes, without totals. */
    public static Printout ofAllNodes(String set, int nodeCount, String variable, int frequency) {
        return new Printout(
                /* nodal= */ true,
                set,
                IntStream.range(0, nodeCount).toArray(),
                /* gaps= */ new int[0],
                List.of(variable),
                /* rows= */ true,
                /* totals= */ false,
                /* global= */ true,
                frequency,
                /* times= */ new double[0]);
    }
}
