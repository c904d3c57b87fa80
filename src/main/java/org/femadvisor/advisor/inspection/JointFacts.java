package org.femadvisor.advisor.inspection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.DoubleDependence;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.TieReach;
import org.femadvisor.advisor.fact.Touch;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.FaceSearch;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Freedoms;

/** How bodies meet: where they touch, what ties reach, and which freedoms are governed twice. */
public final class JointFacts {
    /** Nodes touch within this share of the size of their faces. */
    private static final double TOUCHING = 2e-3;

    /** The search ends after this many pairs of bodies that touch and are not linked. */
    private static final int MOST_PAIRS = 200;

    /** The body whose nodes lie on the faces of another one. */
    private record BodyPair(int ofNodes, int ofFaces) {
        BodyPair reversed() {
            return new BodyPair(ofFaces, ofNodes);
        }
    }

    /** The touching nodes of one pair, with the first of them and its element. */
    private static final class TouchingNodes {
        private final int firstNode;
        private final int firstElement;
        private int count;
        private int coincident;

        TouchingNodes(int firstNode, int firstElement) {
            this.firstNode = firstNode;
            this.firstElement = firstElement;
        }
    }

    private JointFacts() {}

    static List<Fact> of(Model model, Bodies bodies, Adjacency adjacency, Freedoms freedoms) {
        List<Fact> facts = new ArrayList<>(
                bodies.all().size() > 1 ? touches(model.mesh(), bodies, adjacency, (node, other) -> {}) : List.of());
        model.constraints(Constraint.Tie.class)
                .forEach(tie -> facts.add(
                        new TieReach(tie.place(), tie.name(), tie.bonds().size(), tie.missed())));
        facts.addAll(dependences(model, freedoms));
        return facts;
    }

    /** For each node that lies on an earlier node of another body, which nothing links to its own, that node. */
    public static Map<Integer, Integer> coincidentNodes(Model model, Regions regions) {
        Mesh mesh = model.mesh();
        Bodies bodies = new Bodies(model, regions);
        Map<Integer, Integer> twins = new TreeMap<>();
        touches(mesh, bodies, new Adjacency(mesh), (node, other) -> {
            if (other < node
                    && !bodies.linked(bodies.of(node), bodies.of(other))
                    && mesh.nodeLabels().prefix(node).equals(mesh.nodeLabels().prefix(other))) {
                twins.put(node, twins.getOrDefault(other, other));
            }
        });
        return twins;
    }

    private static List<Fact> touches(
            Mesh mesh, Bodies bodies, Adjacency adjacency, BiConsumer<Integer, Integer> coincident) {
        List<Face> faces = new ArrayList<>();
        for (Bodies.Body body : bodies.all()) {
            faces.addAll(adjacency.skin(Arrays.stream(body.elements())
                    .filter(element -> mesh.family(element).continuum())
                    .toArray()));
            Arrays.stream(body.elements())
                    .filter(element -> !mesh.family(element).continuum())
                    .forEach(element -> faces.add(new Face(element, Face.BOTTOM)));
        }
        FaceSearch search = new FaceSearch(mesh, faces);
        Map<BodyPair, TouchingNodes> pairs = new LinkedHashMap<>();
        Set<BodyPair> unlinked = new HashSet<>();
        BitSet done = new BitSet();
        for (Face face : faces) {
            int[] nodes = mesh.nodes(face);
            int own = bodies.of(nodes[0]);
            double reach = TOUCHING * mesh.radius(nodes);
            for (int i = 0; i < nodes.length && unlinked.size() < 2 * MOST_PAIRS; i++) {
                int node = nodes[i];
                if (done.get(node)) {
                    continue;
                }
                done.set(node);
                search.nearest(mesh.position(node), reach, other -> bodies.of(mesh.node(other.element(), 0)) != own)
                        .ifPresent(hit -> {
                            BodyPair pair = new BodyPair(
                                    own, bodies.of(mesh.node(hit.face().element(), 0)));
                            if (!pairs.containsKey(pair) && !bodies.linked(own, pair.ofFaces())) {
                                unlinked.add(pair);
                            }
                            TouchingNodes touching =
                                    pairs.computeIfAbsent(pair, key -> new TouchingNodes(node, face.element()));
                            touching.count++;
                            Arrays.stream(mesh.nodes(hit.face()))
                                    .filter(other -> mesh.position(other)
                                                    .minus(mesh.position(node))
                                                    .norm()
                                            <= reach)
                                    .findFirst()
                                    .ifPresent(other -> {
                                        touching.coincident++;
                                        coincident.accept(node, other);
                                    });
                        });
            }
        }
        List<Fact> facts = new ArrayList<>();
        pairs.forEach((pair, touching) -> {
            TouchingNodes reverse = pairs.get(pair.reversed());
            int reverseCount = reverse == null ? 0 : reverse.count;
            if (touching.count > reverseCount || (touching.count == reverseCount && pair.ofNodes() > pair.ofFaces())) {
                String where = "node " + mesh.nodeLabels().name(touching.firstNode) + " at "
                        + Words.vector(
                                mesh.position(touching.firstNode), mesh.radius(mesh.nodes(touching.firstElement)));
                facts.add(new Touch(
                        mesh.place(touching.firstElement),
                        bodies.all().get(pair.ofFaces()).name(),
                        bodies.all().get(pair.ofNodes()).name(),
                        touching.count,
                        touching.coincident,
                        bodies.linked(pair.ofNodes(), pair.ofFaces()),
                        where));
            }
        });
        return facts;
    }

    private record Owner(String kind, Place place) {}

    private static List<Fact> dependences(Model model, Freedoms freedoms) {
        List<Constraint> constraints = model.constraints();
        Map<Integer, Owner> owners = new HashMap<>();
        for (Step step : constraints.isEmpty() ? List.<Step>of() : model.steps()) {
            step.loads(Load.Support.class).stream()
                    .filter(support -> freedoms.has(support.node(), support.direction()))
                    .forEach(support -> owners.putIfAbsent(
                            Model.freedom(support.node(), support.direction()), new Owner("support", support.place())));
        }
        Map<String, DoubleDependence> found = new LinkedHashMap<>();
        for (Constraint constraint : constraints) {
            Owner owner = new Owner(kind(constraint), constraint.place());
            dependents(constraint).filter(freedoms::has).forEach(freedom -> {
                Owner other = owners.putIfAbsent(freedom, owner);
                if (other != null) {
                    found.merge(
                            owner.kind() + other.kind(),
                            new DoubleDependence(
                                    owner.place(),
                                    owner.kind(),
                                    other.kind(),
                                    other.place(),
                                    model.describe(freedom),
                                    1),
                            (first, next) -> new DoubleDependence(
                                    first.place(),
                                    first.kind(),
                                    first.other(),
                                    first.otherPlace(),
                                    first.freedom(),
                                    first.count() + 1));
                }
            });
        }
        circle(model)
                .ifPresent(equation -> found.put(
                        "circle",
                        new DoubleDependence(
                                equation.place(),
                                "equation",
                                "circle of equations",
                                equation.place(),
                                model.describe(dependents(equation).findFirst().orElseThrow()),
                                1)));
        return List.copyOf(found.values());
    }

    private static String kind(Constraint constraint) {
        if (constraint instanceof Constraint.Rigid rigid) {
            return rigid.body() ? "rigid body" : "coupling";
        }
        return "equation";
    }

    /** An equation that is left when all those are peeled off whose independent freedoms no remaining one defines. */
    private static Optional<Constraint.Equation> circle(Model model) {
        Map<Integer, Constraint.Equation> open = new LinkedHashMap<>();
        model.constraints(Constraint.Equation.class)
                .forEach(equation -> dependents(equation).forEach(freedom -> open.put(freedom, equation)));
        Map<Integer, List<Integer>> users = new HashMap<>();
        Map<Integer, Integer> waiting = new HashMap<>();
        open.forEach((freedom, equation) -> equation.terms().stream()
                .skip(1)
                .map(term -> Model.freedom(term.node(), term.direction()))
                .filter(open::containsKey)
                .forEach(needed -> {
                    users.computeIfAbsent(needed, key -> new ArrayList<>()).add(freedom);
                    waiting.merge(freedom, 1, Integer::sum);
                }));
        Deque<Integer> ready = open.keySet().stream()
                .filter(freedom -> !waiting.containsKey(freedom))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!ready.isEmpty()) {
            open.remove(ready.element());
            users.getOrDefault(ready.remove(), List.of()).stream()
                    .filter(user -> waiting.merge(user, -1, Integer::sum) == 0)
                    .forEach(ready::add);
        }
        return open.values().stream().findFirst();
    }

    private static IntStream dependents(Constraint constraint) {
        if (constraint instanceof Constraint.Equation equation) {
            return equation.terms().stream()
                    .limit(1)
                    .filter(term -> term.direction() < Model.FREEDOMS)
                    .mapToInt(term -> Model.freedom(term.node(), term.direction()));
        }
        if (constraint instanceof Constraint.Rigid rigid) {
            return Arrays.stream(rigid.nodes())
                    .filter(node -> node != rigid.reference())
                    .flatMap(node -> IntStream.range(0, Model.FREEDOMS)
                            .filter(k -> (rigid.directions() >> k & 1) != 0)
                            .map(k -> Model.freedom(node, k)));
        }
        return IntStream.empty();
    }
}
