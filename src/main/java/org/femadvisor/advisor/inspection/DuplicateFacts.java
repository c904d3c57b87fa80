package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Duplicates;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Model;

/** Finds elements that fill the same cell, whether or not they share their nodes. */
public final class DuplicateFacts {
    /** No regular mesh has many centres in a plane across this direction. */
    private static final Vec3 SWEEP = new Vec3(0.7236067977, 0.5772156649, 0.3784132951);

    /** Corners within this share of an element's size lie at the same point. */
    private static final double COINCIDENT = 1e-6;

    private DuplicateFacts() {}

    /** The later of each pair of elements on the same nodes. */
    public static int[] copies(Model model, Regions regions) {
        return twins(model, regions).getOrDefault(true, new TreeMap<>()).keySet().stream()
                .mapToInt(element -> element)
                .toArray();
    }

    /** Each copy with its original, by whether they share their nodes. */
    private static Map<Boolean, NavigableMap<Integer, Integer>> twins(Model model, Regions regions) {
        Mesh mesh = model.mesh();
        int[] elements = IntStream.range(0, mesh.elementCount())
                .filter(element ->
                        regions.of(element).structural() && mesh.type(element).shape() != Shape.POINTS)
                .toArray();
        double[] keys = Arrays.stream(elements)
                .mapToDouble(element -> mesh.centre(corners(mesh, element)).dot(SWEEP))
                .toArray();
        int[] order = IndirectSort.mergesort(0, keys.length, (a, b) -> Double.compare(keys[a], keys[b]));
        Map<Boolean, NavigableMap<Integer, Integer>> twins = new TreeMap<>();
        for (int i = 1; i < order.length; i++) {
            int[] own = corners(mesh, elements[order[i]]);
            double tolerance = COINCIDENT * mesh.radius(own);
            for (int k = i - 1; k >= Math.max(0, i - 16) && keys[order[i]] - keys[order[k]] <= tolerance; k--) {
                int first = Math.min(elements[order[i]], elements[order[k]]);
                int second = Math.max(elements[order[i]], elements[order[k]]);
                int[] other = corners(mesh, elements[order[k]]);
                // Beams and shells with different sections are stacked on purpose, by their offsets.
                boolean alike = mesh.family(first) == mesh.family(second)
                        && (!mesh.family(first).structural() || model.sectionOf()[first] == model.sectionOf()[second]);
                if (alike && covers(mesh, own, other, tolerance) && covers(mesh, other, own, tolerance)) {
                    boolean shared = Arrays.stream(own).allMatch(IntHashSet.from(other)::contains);
                    twins.computeIfAbsent(shared, key -> new TreeMap<>()).put(second, first);
                    break;
                }
            }
        }
        return twins;
    }

    static List<Fact> of(Model model, Regions regions) {
        Mesh mesh = model.mesh();
        List<Fact> facts = new ArrayList<>();
        twins(model, regions)
                .forEach((shared, pairs) -> facts.add(new Duplicates(
                        mesh.place(pairs.firstKey()),
                        pairs.size(),
                        shared,
                        mesh.elementLabels().name(pairs.firstKey()),
                        mesh.elementLabels().name(pairs.firstEntry().getValue()))));
        return facts;
    }

    private static int[] corners(Mesh mesh, int element) {
        return Arrays.copyOf(mesh.nodes(element), mesh.type(element).shape().cornerCount());
    }

    private static boolean covers(Mesh mesh, int[] nodes, int[] others, double tolerance) {
        for (int node : nodes) {
            boolean found = false;
            for (int other : others) {
                found |= mesh.position(node).minus(mesh.position(other)).norm() <= tolerance;
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }
}
