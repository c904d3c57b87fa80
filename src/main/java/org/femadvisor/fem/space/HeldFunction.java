package org.femadvisor.fem.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.femadvisor.fem.model.Load;

/**
 * A function between nodes that are all held in one direction. On the deck's own mesh such an edge or face cannot bulge,
 * so the function keeps its coefficient.
 *
 * @param node the first of those nodes, in whose coordinate system the direction counts
 * @param support one that only holds
 */
record HeldFunction(int function, int node, Load.Support support) {
    static List<HeldFunction> between(Space space, List<Load.Support> supports) {
        Interpolation interpolation = space.interpolation();
        int nodeCount = space.model().mesh().nodeCount();
        if (interpolation.functionCount() == nodeCount) {
            return List.of();
        }
        Map<Integer, Map<Integer, Load.Support>> byDirection = new TreeMap<>();
        for (Load.Support support : supports) {
            byDirection
                    .computeIfAbsent(support.direction(), direction -> new HashMap<>())
                    .put(support.node(), support);
        }
        List<HeldFunction> held = new ArrayList<>();
        for (int function = nodeCount; function < interpolation.functionCount(); function++) {
            int[] nodes = interpolation.nodes(function);
            for (Map<Integer, Load.Support> byNode : byDirection.values()) {
                Load.Support first = byNode.get(nodes[0]);
                if (first != null && Arrays.stream(nodes).allMatch(byNode::containsKey)) {
                    held.add(new HeldFunction(function, nodes[0], first.holding()));
                }
            }
        }
        return held;
    }
}
