package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.advisor.fact.ContactPair;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.FreeMotion;
import org.femadvisor.advisor.fact.Mechanism;
import org.femadvisor.advisor.fact.OpenSeat;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.DisjointSets;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Freedoms;
import org.femadvisor.fem.space.Relation;
import org.femadvisor.fem.space.Relations;

/** Free motions of whole bodies and mechanisms within them, for each distinct set of supports. */
final class MotionFacts {
    private static final int MOST_BODIES = 20;
    private static final int MOST_SHOWN = 6;
    /** Work below this share of the largest nodal force is rounding. Free motions have a size of about one. */
    private static final double NO_WORK = 1e-4;
    /** A body that moves less than this takes no part in a free motion. */
    private static final double AT_REST = 1e-5;
    /** A motion that departs from a rigid one by less than this share of its size is rigid. */
    private static final double RIGID = 1e-4;

    private final Model model;
    private final Mesh mesh;
    private final Bodies bodies;
    private final Adjacency adjacency;
    private final Freedoms freedoms;

    private final Map<String, IntFunction<Vec3>> shown;

    MotionFacts(
            Model model, Bodies bodies, Adjacency adjacency, Freedoms freedoms, Map<String, IntFunction<Vec3>> shown) {
        this.shown = shown;
        this.model = model;
        this.mesh = model.mesh();
        this.bodies = bodies;
        this.adjacency = adjacency;
        this.freedoms = freedoms;
    }

    List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        List<Step> steps = model.steps().stream()
                .filter(step -> step.procedure().mechanical())
                .toList();
        if (steps.isEmpty()) {
            return facts;
        }
        int[] bars = bodies.all().stream()
                .flatMapToInt(body -> Arrays.stream(body.elements()))
                .filter(this::bar)
                .toArray();
        List<int[]> pieces = pieces();
        Linkage whole = new Linkage(
                model,
                freedoms,
                bodies.all().stream().map(Bodies.Body::elements).toList(),
                new int[0],
                pair -> true);
        Linkage jointed = bars.length == 0
                        && pieces.size()
                                == bodies.all().stream()
                                        .filter(body -> body.elements().length > 0)
                                        .count()
                ? null
                : new Linkage(model, freedoms, pieces, bars, pair -> true);
        Set<BitSet> seen = new HashSet<>();
        for (Step step : steps) {
            List<Load.Support> supports = step.loads(Load.Support.class);
            BitSet held = new BitSet();
            held.set(model.freedomCount(), step.procedure().equilibrium());
            supports.stream()
                    .filter(support -> support.direction() < Model.FREEDOMS)
                    .forEach(support -> held.set(Model.freedom(support.node(), support.direction())));
            if (seen.add(held)) {
                List<Relation> relations = Relations.of(freedoms.space(), supports, null);
                facts.addAll(freeBodies(step, whole, relations));
                if (jointed != null) {
                    facts.addAll(mechanisms(step, jointed, jointed.freeMotions(relations)));
                }
            }
        }
        return facts;
    }

    /** The bodies that the first step's forces can move for as long as the open contacts stay open. */
    List<Fact> openSeats(ContactFacts contacts) {
        Map<Integer, ContactPair> nearestOpen = new HashMap<>();
        for (Constraint.Contact contact : model.constraints(Constraint.Contact.class)) {
            contacts.open(contact)
                    .ifPresent(pair -> nearestOpen.merge(
                            bodies.structure(contact.slaves()[0]),
                            pair,
                            BinaryOperator.minBy(Comparator.comparingDouble(ContactPair::gap))));
        }
        if (nearestOpen.isEmpty()
                || model.steps().isEmpty()
                || !model.steps().get(0).procedure().equilibrium()) {
            return List.of();
        }
        Step step = model.steps().get(0);
        Linkage linkage = new Linkage(
                model,
                freedoms,
                bodies.all().stream().map(Bodies.Body::elements).toList(),
                new int[0],
                pair -> contacts.open(pair).isEmpty());
        List<List<double[]>> motions =
                linkage.freeMotions(Relations.of(freedoms.space(), step.loads(Load.Support.class), null));
        double[] forces = AppliedLoads.atEnd(model, step);
        List<Fact> facts = new ArrayList<>();
        double noise = NO_WORK * Vectors.largest(forces);
        for (int index = 0; index < bodies.all().size() && facts.size() < MOST_BODIES; index++) {
            Bodies.Body body = bodies.all().get(index);
            ContactPair pair = nearestOpen.get(bodies.structure(body.nodes()[0]));
            if (pair == null || body.elements().length == 0) {
                continue;
            }
            Cluster cluster = linkage.cluster(index);
            boolean driven = motions.get(index).stream()
                    .anyMatch(motion -> Math.abs(Arrays.stream(body.nodes())
                                    .mapToDouble(node ->
                                            rigid(motion, cluster, node).dot(Vec3.of(forces, Model.freedom(node, 0))))
                                    .sum())
                            > noise);
            if (driven) {
                facts.add(new OpenSeat(pair.place(), body.name(), pair.name(), pair.gap()));
            }
        }
        return facts;
    }

    private boolean bar(int element) {
        return mesh.family(element).truss() && !mesh.type(element).shape().quadratic();
    }

    /** Elements are one rigid piece if they share a side, or a node that passes on moments. */
    private List<int[]> pieces() {
        DisjointSets sets = new DisjointSets(mesh.elementCount());
        BitSet members = new BitSet();
        bodies.all()
                .forEach(body -> Arrays.stream(body.elements())
                        .filter(element -> !bar(element))
                        .forEach(members::set));
        IntIntHashMap thinElementAt = new IntIntHashMap();
        members.stream().forEach(element -> {
            for (int side = 0; side < mesh.type(element).shape().faceCount(); side++) {
                int other = adjacency.neighbour(element, side);
                if (other >= 0
                        && members.get(other)
                        && mesh.family(other).continuum()
                                == mesh.family(element).continuum()) {
                    sets.join(element, other);
                }
            }
            for (int node : mesh.family(element).structural() ? mesh.nodes(element) : new int[0]) {
                sets.join(element, thinElementAt.getOrDefault(node, element));
                thinElementAt.put(node, element);
            }
        });
        return sets.groups(members::get);
    }

    private List<Fact> freeBodies(Step step, Linkage linkage, List<Relation> relations) {
        List<Bodies.Body> all = bodies.all();
        // A body without elements is the cluster of its one node.
        int[] clusterOf = IntStream.range(0, all.size())
                .map(index -> all.get(index).elements().length > 0
                        ? index
                        : linkage.clusterOf(IntStream.range(0, Model.FREEDOMS)
                                .map(k -> Model.freedom(all.get(index).nodes()[0], k))
                                .filter(freedoms::has)
                                .findFirst()
                                .orElse(Model.freedom(all.get(index).nodes()[0], 0))))
                .toArray();
        List<List<double[]>> motions = linkage.freeMotions(relations);
        Map<Integer, Place> supported = new HashMap<>();
        step.loads(Load.Support.class)
                .forEach(support -> supported.putIfAbsent(bodies.of(support.node()), support.place()));
        List<Integer> free = IntStream.range(0, all.size())
                .filter(index -> !MotionWords.of(linkage.cluster(clusterOf[index]), motions.get(clusterOf[index]))
                        .isEmpty())
                .boxed()
                .toList();
        List<Fact> facts = new ArrayList<>();
        for (int index : free.subList(0, Math.min(MOST_BODIES, free.size()))) {
            List<String> words = MotionWords.of(linkage.cluster(clusterOf[index]), motions.get(clusterOf[index]));
            for (double[] motion : motions.get(clusterOf[index])) {
                if (shown.size() < MOST_SHOWN && Vectors.largest(motion) > 1e-9) {
                    shown.put(
                            "Free motion " + (shown.size() + 1),
                            node -> bodies.of(node) == index
                                    ? rigid(motion, linkage.cluster(clusterOf[index]), node)
                                    : Vec3.ZERO);
                }
            }
            facts.add(new FreeMotion(
                    supported.getOrDefault(index, all.get(index).place()),
                    step.number(),
                    step.procedure().equilibrium(),
                    all.get(index).name(),
                    words.size(),
                    words,
                    supported.containsKey(index),
                    facts.size() == MOST_BODIES - 1 ? free.size() - facts.size() : 1));
        }
        return facts;
    }

    private List<Fact> mechanisms(Step step, Linkage linkage, List<List<double[]>> motions) {
        List<Fact> facts = new ArrayList<>();
        for (Bodies.Body body : bodies.all()) {
            if (body.elements().length > 1 && facts.size() < MOST_BODIES) {
                int count = motions.get(linkage.clusterOf(Model.freedom(body.nodes()[0], 0)))
                        .size();
                IntStream.range(0, count)
                        .mapToObj(index -> mechanism(step, body, linkage, motions, index))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .ifPresent(facts::add);
            }
        }
        return facts;
    }

    private Vec3 rigid(double[] motion, Cluster cluster, int node) {
        return Vec3.of(motion, 0)
                .plus(Vec3.of(motion, 3).cross(mesh.position(node).minus(cluster.centre())));
    }

    /** A free motion is a mechanism if it changes some distance within the body. */
    private Optional<Fact> mechanism(
            Step step, Bodies.Body body, Linkage linkage, List<List<double[]>> motions, int index) {
        IntFunction<Vec3> motionOf = node -> {
            int cluster = linkage.clusterOf(Model.freedom(node, 0));
            double[] motion =
                    index < motions.get(cluster).size() ? motions.get(cluster).get(index) : new double[6];
            return rigid(motion, linkage.cluster(cluster), node);
        };
        int[] nodes = body.nodes();
        int mover = Arrays.stream(nodes)
                .boxed()
                .max(Comparator.comparingDouble(node -> motionOf.apply(node).norm()))
                .orElseThrow();
        double size = motionOf.apply(mover).norm();
        if (!(size > AT_REST && misfit(body, motionOf) > RIGID * size)) {
            return Optional.empty();
        }
        shown.putIfAbsent(
                "Mechanism", node -> Arrays.binarySearch(nodes, node) >= 0 ? motionOf.apply(node) : Vec3.ZERO);
        int moving = linkage.clusterOf(Model.freedom(mover, 0));
        int[] own = linkage.cluster(moving).nodes();
        Place place = mesh.place(adjacency.elementsAt(mover)[0]);
        if (own.length == 1) {
            return Optional.of(new Mechanism(
                    place,
                    step.number(),
                    step.procedure().equilibrium(),
                    body.name(),
                    "pins",
                    "node " + mesh.nodeLabels().name(mover)));
        }
        IntHashSet inside = IntHashSet.from(own);
        int[] joint = Arrays.stream(own)
                .filter(node -> Arrays.stream(adjacency.elementsAt(node))
                        .anyMatch(element -> model.section(element) != null
                                && Arrays.stream(mesh.nodes(element)).anyMatch(other -> !inside.contains(other))))
                .toArray();
        String names =
                Arrays.stream(joint).limit(5).mapToObj(mesh.nodeLabels()::name).collect(Collectors.joining(", "))
                        + (joint.length > 5 ? ", ..." : "");
        return Optional.of(new Mechanism(
                place,
                step.number(),
                step.procedure().equilibrium(),
                body.name(),
                joint.length > 1 ? "hinge" : "pivot",
                (joint.length > 1 ? "nodes " : "node ") + names));
    }

    /** The largest distance of a motion from the rigid one that fits it best. */
    private double misfit(Bodies.Body body, IntFunction<Vec3> motionOf) {
        int[] nodes = body.nodes();
        Vec3 centre = mesh.centre(nodes);
        Vec3 mean = Arrays.stream(nodes)
                .mapToObj(motionOf)
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / nodes.length);
        DMatrixRMaj inertia = new DMatrixRMaj(3, 3);
        Vec3 momentum = Vec3.ZERO;
        for (int node : nodes) {
            Vec3 arm = mesh.position(node).minus(centre);
            momentum = momentum.plus(arm.cross(motionOf.apply(node)));
            for (int k = 0; k < 3; k++) {
                Dense.addOuter(
                        inertia,
                        1,
                        arm.cross(Vec3.axis(k)).toArray(),
                        arm.cross(Vec3.axis(k)).toArray());
            }
        }
        Vec3 spin = Vec3.of(Dense.times(Dense.pseudoInverse(inertia), momentum.toArray()), 0);
        return Arrays.stream(nodes)
                .mapToDouble(node -> motionOf.apply(node)
                        .minus(mean)
                        .minus(spin.cross(mesh.position(node).minus(centre)))
                        .norm())
                .max()
                .orElse(0);
    }
}
