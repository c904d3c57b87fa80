package org.femadvisor.advisor.repair;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Labels;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Model;
import org.femadvisor.format.Refusal;

/** The nodes that raising the order puts on the edges of linear elements, and which of them belong to a set of nodes. */
final class Midsides {
    /** A new node between two old ones. */
    record Midside(int first, int second, String prefix, int label) {
        String name() {
            return prefix + label;
        }
    }

    /** An edge between two corner nodes. */
    private record Edge(int first, int second) {
        /** The same from whichever end the edge is seen. */
        long key() {
            return ((long) Math.min(first, second) << 32) | Math.max(first, second);
        }
    }

    private final Model model;
    private final Mesh mesh;
    private final Adjacency adjacency;
    private final Map<Long, Midside> byEdge = new LinkedHashMap<>();
    private final IntHashSet raised;

    Midsides(Model model, int[] elements) {
        this.model = model;
        mesh = model.mesh();
        adjacency = new Adjacency(mesh);
        raised = IntHashSet.from(elements);
        Labels labels = mesh.nodeLabels();
        Map<String, Integer> highest = new HashMap<>();
        IntStream.range(0, labels.size())
                .forEach(node -> highest.merge(labels.prefix(node), labels.label(node), Math::max));
        for (int element : elements) {
            for (Edge ends : edges(element)) {
                byEdge.computeIfAbsent(
                        ends.key(),
                        key -> new Midside(
                                ends.first(),
                                ends.second(),
                                labels.prefix(ends.first()),
                                highest.merge(labels.prefix(ends.first()), 1, Midsides::next)));
            }
        }
    }

    private static int next(int label, int step) {
        if (label == Integer.MAX_VALUE) {
            throw new Refusal("no node numbers are left above the highest");
        }
        return label + step;
    }

    private List<Edge> edges(int element) {
        Shape shape = mesh.type(element).shape();
        return IntStream.range(0, shape.edgeCount())
                .mapToObj(edge -> new Edge(
                        mesh.node(element, shape.edgeEnd(edge, 0)), mesh.node(element, shape.edgeEnd(edge, 1))))
                .toList();
    }

    private Midside on(Edge ends) {
        return Objects.requireNonNull(byEdge.get(ends.key()));
    }

    private static List<Edge> rim(int[] corners) {
        return IntStream.range(0, corners.length == 2 ? 1 : corners.length)
                .mapToObj(k -> new Edge(corners[k], corners[(k + 1) % corners.length]))
                .toList();
    }

    Collection<Midside> all() {
        return byEdge.values();
    }

    List<Midside> of(int element) {
        return edges(element).stream().map(this::on).toList();
    }

    private int[] touching(int[] nodes) {
        return Arrays.stream(nodes)
                .flatMap(node -> Arrays.stream(adjacency.elementsAt(node)))
                .filter(raised::contains)
                .distinct()
                .sorted()
                .toArray();
    }

    private List<Face> coveredSkin(int[] nodes, IntHashSet inside) {
        return adjacency.skin(touching(nodes)).stream()
                .filter(face -> Arrays.stream(mesh.nodes(face)).allMatch(inside::contains))
                .toList();
    }

    /** The edges within a set that is a line: both ends are in it, and neither is on a face of the skin that it covers. */
    private Stream<Edge> alongLines(int[] nodes, IntHashSet inside, List<Face> faces) {
        IntHashSet onFaces = IntHashSet.from(faces.stream()
                .flatMapToInt(face -> Arrays.stream(mesh.nodes(face)))
                .toArray());
        return Arrays.stream(touching(nodes))
                .boxed()
                .flatMap(element -> edges(element).stream())
                .filter(ends -> inside.contains(ends.first())
                        && inside.contains(ends.second())
                        && !(onFaces.contains(ends.first()) && onFaces.contains(ends.second())));
    }

    /** The new nodes within the volumes, faces and lines that a set covers. An edge that cuts across a corner is not. */
    Set<Midside> within(int[] nodes) {
        IntHashSet inside = IntHashSet.from(nodes);
        List<Face> faces = coveredSkin(nodes, inside);
        boolean volume = Arrays.stream(touching(nodes))
                                .filter(element ->
                                        Arrays.stream(mesh.nodes(element)).allMatch(inside::contains))
                                .count()
                        * 2
                > touching(nodes).length;
        Stream<Edge> ends = Stream.concat(
                faces.stream().flatMap(face -> rim(mesh.nodes(face)).stream()),
                alongLines(nodes, inside, volume ? List.of() : faces));
        return ends.map(this::on)
                .collect(Collectors.toCollection(() ->
                        new TreeSet<>(Comparator.comparing(Midside::prefix).thenComparingInt(Midside::label))));
    }

    /**
     * Spreads nodal forces over the new nodes. Each takes the same amount from both ends of its edge, which keeps force
     * and moment exactly, and as much as makes an even traction consistent.
     */
    Map<String, Double> spread(Map<Integer, Double> forces) {
        int[] nodes = forces.keySet().stream().mapToInt(node -> node).toArray();
        IntHashSet inside = IntHashSet.from(nodes);
        List<Face> faces = coveredSkin(nodes, inside);
        Map<Integer, Double> areas = new HashMap<>();
        Map<Midside, Double> takes = new LinkedHashMap<>();
        BiConsumer<int[], Double> cover = (corners, area) -> {
            Arrays.stream(corners).forEach(node -> areas.merge(node, area / corners.length, Double::sum));
            rim(corners).forEach(ends -> takes.merge(on(ends), area / (corners.length == 2 ? 3 : 6), Double::sum));
        };
        for (Face face : faces) {
            ShapePoint centre = Quadrature.of(mesh.shape(face), 1).get(0);
            double[] coordinates = mesh.coordinates(mesh.nodes(face));
            cover.accept(
                    mesh.nodes(face),
                    centre.weight()
                            * centre.measure(coordinates)
                            * model.breadth(face.element(), centre.position(coordinates)));
        }
        if (faces.isEmpty()) {
            alongLines(nodes, inside, faces)
                    .map(this::on)
                    .distinct()
                    .forEach(edge -> cover.accept(
                            new int[] {edge.first(), edge.second()},
                            mesh.position(edge.first())
                                    .minus(mesh.position(edge.second()))
                                    .norm()));
        }
        IntToDoubleFunction traction = node -> forces.getOrDefault(node, 0.0) / areas.getOrDefault(node, 1.0);
        Map<String, Double> spread = new LinkedHashMap<>();
        forces.forEach((node, force) -> spread.put(mesh.nodeLabels().name(node), force));
        takes.forEach((edge, area) -> {
            double moved = area * (traction.applyAsDouble(edge.first()) + traction.applyAsDouble(edge.second())) / 2;
            spread.merge(mesh.nodeLabels().name(edge.first()), -moved, Double::sum);
            spread.merge(mesh.nodeLabels().name(edge.second()), -moved, Double::sum);
            spread.put(edge.name(), 2 * moved);
        });
        return spread;
    }
}
