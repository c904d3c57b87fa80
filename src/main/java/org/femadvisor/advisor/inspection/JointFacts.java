package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.DoubleDependence;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.TieReach;
import org.femadvisor.advisor.fact.Touch;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.assembly.Freedoms;
import org.femadvisor.fem.model.Adjacency;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Face;
import org.femadvisor.fem.model.FaceSearch;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Mesh;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Step;

/** How bodies meet: where they touch, what ties reach, and which freedoms are governed twice. */
final class JointFacts {
    /** Nodes touch within this share of the size of their faces. */
    private static final double TOUCHING = 2e-3;

    private static final int MOST_PAIRS = 200;

    private JointFacts() {}

    static List<Fact> of(Model model, Bodies bodies, Adjacency adjacency, Freedoms freedoms) {
        List<Fact> facts =
                new ArrayList<>(bodies.all().size() > 1 ? touches(model.mesh(), bodies, adjacency) : List.of());
        model.constraints(Constraint.Tie.class)
                .forEach(tie -> facts.add(
                        new TieReach(tie.place(), tie.name(), tie.bonds().size(), tie.missed())));
        facts.addAll(dependences(model, freedoms));
        return facts;
    }

    private static List<Fact> touches(Mesh mesh, Bodies bodies, Adjacency adjacency) {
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
        Map<List<Integer>, int[]> pairs = new LinkedHashMap<>();
        BitSet done = new BitSet();
        for (Face face : faces) {
            int[] nodes = mesh.nodes(face);
            int own = bodies.of(nodes[0]);
            double reach = TOUCHING * mesh.radius(nodes);
            for (int i = 0; i < nodes.length && pairs.size() < 2 * MOST_PAIRS; i++) {
                int node = nodes[i];
                if (done.get(node)) {
                    continue;
                }
                done.set(node);
                search.nearest(mesh.position(node), reach, other -> bodies.of(mesh.node(other.element(), 0)) != own)
                        .ifPresent(hit -> {
                            int[] counts = pairs.computeIfAbsent(
                                    List.of(own, bodies.of(mesh.node(hit.face().element(), 0))),
                                    key -> new int[] {0, 0, node, face.element()});
                            counts[0]++;
                            counts[1] += Arrays.stream(mesh.nodes(hit.face()))
                                            .anyMatch(other -> mesh.position(other)
                                                            .minus(mesh.position(node))
                                                            .norm()
                                                    <= reach)
                                    ? 1
                                    : 0;
                        });
            }
        }
        List<Fact> facts = new ArrayList<>();
        pairs.forEach((pair, counts) -> {
            int[] reverse = pairs.getOrDefault(List.of(pair.get(1), pair.get(0)), new int[1]);
            if (counts[0] > reverse[0] || (counts[0] == reverse[0] && pair.get(0) > pair.get(1))) {
                facts.add(new Touch(
                        mesh.place(counts[3]),
                        bodies.all().get(pair.get(1)).name(),
                        bodies.all().get(pair.get(0)).name(),
                        counts[0],
                        counts[1],
                        bodies.linked(pair.get(0), pair.get(1)),
                        "node " + mesh.nodeLabels().name(counts[2]) + " at "
                                + Words.vector(mesh.position(counts[2]), mesh.radius(mesh.nodes(counts[3])))));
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
            Owner owner = new Owner(
                    constraint instanceof Constraint.Rigid rigid
                            ? (rigid.body() ? "rigid body" : "coupling")
                            : "equation",
                    constraint.place());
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
        return List.copyOf(found.values());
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
