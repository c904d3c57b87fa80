package org.femadvisor.fem.expansion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;

/**
 * The solids' nodes in one section.
 *
 * @param points by where they lie in it: y along the first axis and z along the second, each -1, 0 or 1
 */
record Slice(Cut cut, Map<Vec3, Integer> points) {
    IntStream nodes() {
        return points.values().stream().mapToInt(Integer::intValue);
    }

    /** Each midside point of a quadratic element's section, with the two corners beside it. */
    Map<Integer, List<Integer>> sides() {
        Map<Integer, List<Integer>> sides = new LinkedHashMap<>();
        points.forEach((at, point) -> {
            if (!corner(at)) {
                sides.put(
                        point,
                        points.entrySet().stream()
                                .filter(end -> end.getKey().minus(at).norm() == 1)
                                .map(Map.Entry::getValue)
                                .toList());
            }
        });
        return sides;
    }

    private boolean corner(Vec3 at) {
        return at.z() != 0 && (cut.shell() || at.y() != 0);
    }

    /** A beam's four, or a shell's top and bottom. */
    int[] corners() {
        return points.entrySet().stream()
                .filter(point -> corner(point.getKey()))
                .mapToInt(Map.Entry::getValue)
                .toArray();
    }
}
