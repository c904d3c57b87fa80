package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.PressureGap;
import org.femadvisor.fem.algebra.DisjointSets;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;

/** Finds patches of unloaded skin that border on a pressure without a crease between them. */
final class PressureFacts {
    /** Two faces of the skin, by index, that share an edge without a crease. */
    private record Join(int first, int second) {
        Join reversed() {
            return new Join(second, first);
        }
    }

    private final Mesh mesh;
    private final List<Face> skin;
    private final Vec3[] normals;
    private final List<Join> joins = new ArrayList<>();
    private final int[] rims;

    private PressureFacts(Model model, Adjacency adjacency, double creaseCosine) {
        mesh = model.mesh();
        skin = new ArrayList<>(adjacency.skin(IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.family(element).continuum() && model.section(element) != null)
                .toArray()));
        IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.family(element) == Family.SHELL)
                .forEach(element -> skin.add(new Face(element, Face.BOTTOM)));
        normals = skin.stream()
                .map(face -> {
                    ShapePoint centre = Quadrature.of(mesh.shape(face), 1).get(0);
                    return centre.normal(mesh.coordinates(mesh.nodes(face))).times(centre.weight());
                })
                .toArray(Vec3[]::new);
        rims = new int[skin.size()];
        LongIntHashMap open = new LongIntHashMap();
        for (int index = 0; index < skin.size(); index++) {
            int[] nodes = mesh.nodes(skin.get(index));
            rims[index] = mesh.shape(skin.get(index)).cornerCount();
            for (int k = 0; k < rims[index]; k++) {
                int next = rims[index] == 2 ? nodes[k] : nodes[(k + 1) % rims[index]];
                int other = open.put((long) Math.min(nodes[k], next) << 32 | Math.max(nodes[k], next), index + 1) - 1;
                if (other >= 0 && normals[index].unit().dot(normals[other].unit()) > creaseCosine) {
                    joins.add(new Join(index, other));
                }
            }
        }
    }

    static List<Fact> of(Model model, Adjacency adjacency, Limits limits) {
        List<Step> steps = model.steps().stream()
                .filter(step -> step.loads(Load.OnFace.class).size() > 3)
                .toList();
        if (steps.isEmpty()) {
            return List.of();
        }
        PressureFacts facts = new PressureFacts(model, adjacency, limits.value("crease-cosine"));
        BitSet covered = ConstrainedNodes.all(model);
        return steps.stream()
                .flatMap(step -> facts.gaps(step, covered).stream())
                .distinct()
                .toList();
    }

    private List<Fact> gaps(Step step, BitSet covered) {
        Map<Face, Load.OnFace> byFace = new HashMap<>();
        step.loads(Load.OnFace.class).stream()
                .filter(load -> load.magnitude().value() != 0)
                .forEach(load -> byFace.put(
                        new Face(
                                load.face().element(),
                                Math.max(Face.BOTTOM, load.face().side())),
                        load));
        Map<Double, Double> areas = new HashMap<>();
        for (int index = 0; index < skin.size(); index++) {
            Load.OnFace load = byFace.get(skin.get(index));
            if (load != null) {
                areas.merge(load.magnitude().value(), normals[index].norm(), Double::sum);
            }
        }
        // A face under a tie, a contact or a coupling is rightly left out.
        IntPredicate bare = index -> !byFace.containsKey(skin.get(index));
        DisjointSets patches = new DisjointSets(skin.size());
        joins.stream()
                .filter(join -> bare.test(join.first()) && bare.test(join.second()))
                .forEach(join -> patches.join(join.first(), join.second()));
        int[] inner = new int[skin.size()];
        Map<Integer, List<Load.OnFace>> borders = new HashMap<>();
        for (Join edge : joins) {
            for (Join join : List.of(edge, edge.reversed())) {
                Load.OnFace across = byFace.get(skin.get(join.second()));
                if (bare.test(join.first()) && across == null) {
                    inner[join.first()]++;
                }
                if (bare.test(join.first()) && across != null) {
                    borders.computeIfAbsent(patches.find(join.first()), key -> new ArrayList<>())
                            .add(across);
                }
            }
        }
        List<Fact> facts = new ArrayList<>();
        for (int[] patch : patches.groups(bare)) {
            List<Load.OnFace> border = borders.getOrDefault(patch[0], List.of());
            boolean hidden = Arrays.stream(patch)
                    .anyMatch(
                            index -> Arrays.stream(mesh.nodes(skin.get(index))).allMatch(covered::get));
            if (!hidden
                    && border.stream()
                                    .map(load -> load.magnitude().value())
                                    .distinct()
                                    .count()
                            == 1
                    && facts.size() < 100) {
                double area = Arrays.stream(patch)
                                .mapToDouble(index -> normals[index].norm())
                                .sum()
                        / areas.getOrDefault(border.get(0).magnitude().value(), 1.0);
                double rim = Arrays.stream(patch)
                        .map(index -> rims[index] - inner[index])
                        .sum();
                facts.add(new PressureGap(
                        border.get(0).place(),
                        patch.length,
                        border.size() / rim,
                        area,
                        Inspection.examples(
                                mesh,
                                Arrays.stream(patch)
                                        .map(index -> skin.get(index).element())
                                        .toArray())));
            }
        }
        return facts;
    }
}
