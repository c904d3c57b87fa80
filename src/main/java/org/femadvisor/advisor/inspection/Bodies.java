package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.DisjointSets;
import org.femadvisor.fem.algebra.Incidence;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;

/** The bodies of a model, whose elements hang together by nodes, and the structures that constraints make of them. */
final class Bodies {
    /** A body. A node that only springs hold is a body without elements. */
    record Body(String name, Place place, int[] elements, int[] nodes) {}

    private final List<Body> all = new ArrayList<>();
    private final int[] bodyOf;
    private final DisjointSets structures;

    /** For each body, the constraints and springs that act on it, ascending. */
    private final Incidence links;

    Bodies(Model model, Regions regions) {
        Mesh mesh = model.mesh();
        DisjointSets sets = new DisjointSets(mesh.nodeCount());
        BitSet meshed = new BitSet();
        IntPredicate solid = element ->
                regions.of(element).structural() && mesh.type(element).shape() != Shape.POINTS;
        IntPredicate spring = element -> mesh.family(element).spring() && model.section(element) != null;
        IntStream.range(0, mesh.elementCount()).filter(solid.or(spring)).forEach(element -> {
            for (int node : mesh.nodes(element)) {
                meshed.set(node);
                sets.join(node, solid.test(element) ? mesh.node(element, 0) : node);
            }
        });
        List<int[]> groups = sets.groups(meshed::get);
        bodyOf = new int[mesh.nodeCount()];
        Arrays.fill(bodyOf, -1);
        for (int body = 0; body < groups.size(); body++) {
            for (int node : groups.get(body)) {
                bodyOf[node] = body;
            }
        }
        Incidence members = Incidence.of(
                groups.size(),
                mesh.elementCount(),
                element -> solid.test(element) ? new int[] {bodyOf[mesh.node(element, 0)]} : new int[0]);
        Optional<Place> springs = regions.all().stream()
                .filter(region -> region.type().family().spring())
                .map(Regions.Members::place)
                .findFirst();
        for (int body = 0; body < groups.size(); body++) {
            int[] elements = members.at(body);
            int[] nodes = groups.get(body);
            all.add(
                    elements.length == 0
                            ? new Body(
                                    "node " + mesh.nodeLabels().name(nodes[0]), springs.orElseThrow(), elements, nodes)
                            : describe(mesh, regions, elements, nodes, groups.size() == 1));
        }
        structures = sets;
        List<int[]> linked = new ArrayList<>();
        ConstrainedNodes constrained = new ConstrainedNodes(this::linkedSample);
        model.constraints()
                .forEach(
                        constraint -> linked.add(link(constrained.of(constraint).toArray())));
        IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.type(element).shape() == Shape.POINTS)
                .forEach(element -> linked.add(link(mesh.nodes(element))));
        links = Incidence.of(all.size(), linked.size(), linked::get);
    }

    private static Body describe(Mesh mesh, Regions regions, int[] elements, int[] nodes, boolean only) {
        Regions.Members region = regions.of(elements[0]);
        boolean whole = region.elements().length == elements.length && Arrays.equals(region.elements(), elements);
        if (whole) {
            return new Body(region.name(), region.place(), elements, nodes);
        }
        if (only) {
            return new Body("the model", region.place(), elements, nodes);
        }
        return new Body(
                "the body with element " + mesh.elementLabels().name(elements[0]),
                mesh.place(elements[0]),
                elements,
                nodes);
    }

    /** Makes one structure of the nodes, and returns their bodies. */
    private int[] link(int[] nodes) {
        Arrays.stream(nodes).forEach(node -> structures.join(node, nodes[0]));
        return Arrays.stream(nodes)
                .map(this::of)
                .filter(body -> body >= 0)
                .distinct()
                .toArray();
    }

    /** Makes one structure of the nodes, and returns one of them for each body. */
    private int[] linkedSample(int[] nodes) {
        link(nodes);
        IntHashSet seen = new IntHashSet();
        return Arrays.stream(nodes).filter(node -> seen.add(of(node))).toArray();
    }

    List<Body> all() {
        return all;
    }

    /** The index of a node's body, or -1. */
    int of(int node) {
        return bodyOf[node];
    }

    /** Whether one constraint or spring acts on both bodies. */
    boolean linked(int first, int second) {
        if (links.count(first) > links.count(second)) {
            return linked(second, first);
        }
        return Arrays.stream(links.at(first)).anyMatch(link -> links.contains(second, link));
    }

    /** A number that all nodes of one structure share. */
    synchronized int structure(int node) {
        return structures.find(node);
    }

    /** The bodies of each structure. */
    Collection<List<Body>> structures() {
        return all.stream()
                .collect(Collectors.groupingBy(
                        body -> structure(body.nodes()[0]), LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
