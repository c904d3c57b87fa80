package org.femadvisor.advisor.probe;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.SetLoad;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.solver.ClassicController;
import org.femadvisor.fem.solver.Solution;

/**
 * Some elements of a solved linear model, halved and made quadratic. Supports and loads carry over, and where the patch
 * is cut from the rest it is given the displacements that were found there.
 */
final class Patch {
    private final Solution parent;
    private final Mesh old;
    private final Step step;
    private final Mesh mesh = new Mesh();
    private final Map<String, Integer> byOrigin = new HashMap<>();
    private final IntIntHashMap heirs = new IntIntHashMap();
    private final Map<Integer, Load.Support> supports = new TreeMap<>();
    private final Map<Integer, Frame> frames = new HashMap<>();
    private final List<Load> loads = new ArrayList<>();
    private final DoubleArrayList initial = new DoubleArrayList();
    private final IntArrayList parents = new IntArrayList();
    private final BitSet held = new BitSet();
    private final BitSet anchored = new BitSet();
    private final BitSet cut = new BitSet();
    private final Map<Face, List<Load.OnFace>> onFaces;

    /** With {@code whole} the elements are all that the model has, and nodal forces stay where they are. */
    Patch(Solution parent, Adjacency adjacency, int[] members, boolean whole) {
        this.parent = parent;
        old = parent.model().mesh();
        step = parent.step();
        onFaces = step.loads(Load.OnFace.class).stream().collect(Collectors.groupingBy(Load.OnFace::face));
        step.loads(Load.Support.class).stream()
                .filter(support -> support.direction() < 3)
                .forEach(support -> held.set(Model.freedom(support.node(), support.direction())));
        parent.model().constraints().forEach(constraint -> constraint.members().forEach(anchored::set));
        IntHashSet inside = IntHashSet.from(members);
        Arrays.stream(old.nodesOf(members))
                .filter(node -> !Arrays.stream(adjacency.elementsAt(node)).allMatch(inside::contains))
                .forEach(anchored::set);
        BitSet forced = new BitSet();
        step.loads(Load.Force.class).stream().filter(force -> !whole).forEach(force -> forced.set(force.node()));
        // Forces on all nodes of a face stand for a traction, which the face's displacements carry over.
        Predicate<Face> driven = face -> adjacency.neighbour(face.element(), face.side()) >= 0
                ? !inside.contains(adjacency.neighbour(face.element(), face.side()))
                : Arrays.stream(old.nodes(face)).allMatch(anchored::get)
                        || Arrays.stream(old.nodes(face)).allMatch(forced::get);
        for (int element : members) {
            divide(
                    element,
                    IntStream.range(0, old.type(element).shape().faceCount())
                            .mapToObj(side -> new Face(element, side))
                            .filter(driven)
                            .toList());
        }
        step.loads(Load.Force.class).stream()
                .filter(force ->
                        heirs.containsKey(force.node()) && force.direction() < 3 && !cut.get(heirs.get(force.node())))
                .forEach(force -> loads.add(new Load.Force(
                        force.place(), heirs.get(force.node()), force.direction(), constant(step.finalValue(force)))));
        for (Load.OnBody load : step.loads(Load.OnBody.class)) {
            IntHashSet loaded = IntHashSet.from(load.elements());
            loads.add(new Load.OnBody(
                    load.place(),
                    IntStream.range(0, parents.size())
                            .filter(child -> loaded.contains(parents.get(child)))
                            .toArray(),
                    load.field(),
                    load.origin(),
                    load.direction(),
                    constant(step.finalValue(load))));
        }
    }

    private static Magnitude constant(double value) {
        return new Magnitude(0, value, null);
    }

    private void divide(int element, List<Face> driven) {
        ElementType type = old.type(element);
        Shape shape = Subdivision.quadratic(type.shape());
        MaterialModel medium = parent.elements().material(element);
        Mesh.Block block = new Mesh.Block(
                new ElementType(
                        type.name(),
                        type.family(),
                        shape,
                        shape.nodeCount(),
                        Formulation.FULL,
                        medium.bulkModulus() > 3 * medium.modulus(),
                        true,
                        false),
                "",
                old.place(element));
        for (List<Vec3> child : Subdivision.children(type.shape())) {
            List<Set<Integer>> spans = child.stream()
                    .map(at -> spanned(type.shape().linear().at(at, 0)))
                    .toList();
            int[] nodes = IntStream.range(0, child.size())
                    .map(a -> node(element, child.get(a), driven.stream().anyMatch(face -> liesOn(spans.get(a), face))))
                    .toArray();
            int added = mesh.addElement("", parents.size() + 1, block, nodes, old.place(element));
            parents.add(element);
            for (int side = 0; side < shape.faceCount(); side++) {
                Face own = new Face(added, side);
                IntStream.range(0, shape.faceCount())
                        .mapToObj(other -> new Face(element, other))
                        .filter(onFaces::containsKey)
                        .filter(face -> IntStream.range(
                                        0, shape.faceShape(own.side()).nodeCount())
                                .allMatch(k -> liesOn(spans.get(shape.faceNode(own.side(), k)), face)))
                        .flatMap(face -> onFaces.getOrDefault(face, List.of()).stream())
                        .forEach(load -> loads.add(new Load.OnFace(
                                load.place(), own, load.direction(), false, false, constant(step.finalValue(load)))));
            }
        }
    }

    /** The positions of the nodes that count at a point. */
    private static Set<Integer> spanned(ShapePoint point) {
        return IntStream.range(0, point.values().length)
                .filter(a -> Math.abs(point.values()[a]) > 1e-9)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private boolean liesOn(Set<Integer> corners, Face face) {
        Shape shape = old.type(face.element()).shape();
        return IntStream.range(0, shape.faceShape(face.side()).cornerCount())
                        .filter(k -> corners.contains(shape.faceNode(face.side(), k)))
                        .count()
                == corners.size();
    }

    /** A new node is known by the old corners that it lies between, so that cracks stay open and neighbours joined. */
    private int node(int element, Vec3 natural, boolean onCut) {
        int[] nodes = old.nodes(element);
        ShapePoint corners = old.type(element).shape().linear().at(natural, 0);
        ShapePoint at = old.type(element).shape().at(natural, 0);
        String origin = spanned(corners).stream()
                .map(a -> nodes[a] + ":" + Math.round(256 * corners.values()[a]))
                .sorted()
                .collect(Collectors.joining(" "));
        boolean known = byOrigin.containsKey(origin);
        int node = byOrigin.computeIfAbsent(
                origin, key -> mesh.addNode("", mesh.nodeCount() + 1, at.position(old.coordinates(nodes))));
        int[] sources = spanned(at).stream().mapToInt(a -> nodes[a]).toArray();
        Vec3 displacement = at.position(Arrays.stream(nodes)
                .mapToObj(parent.configuration()::translation)
                .flatMapToDouble(moved -> Arrays.stream(moved.toArray()))
                .toArray());
        if (!known) {
            initial.add(Vectors.dot(at.values(), Dense.gather(parent.model().initialTemperatures(), nodes)));
            double temperature =
                    Vectors.dot(at.values(), Dense.gather(parent.configuration().temperature(), nodes));
            if (Vectors.largest(Dense.gather(parent.configuration().temperature(), nodes)) > 0) {
                loads.add(new Load.Temperature(step.place(), node, constant(temperature)));
            }
            if (sources.length == 1) {
                heirs.put(sources[0], node);
            }
            Frame frame = parent.model().frames().get(sources[0]);
            if (frame != null && Arrays.stream(sources).allMatch(parent.model().frames()::containsKey)) {
                frames.put(node, frame);
            }
        }
        cut.set(node, cut.get(node) || onCut || (sources.length == 1 && anchored.get(sources[0])));
        for (int k = 0; k < 3; k++) {
            int direction = k;
            if (cut.get(node)
                    || Arrays.stream(sources).allMatch(source -> held.get(Model.freedom(source, direction)))) {
                Frame frame = frames.get(node);
                Vec3 along = frame == null ? Vec3.axis(k) : frame.axesAt(mesh.position(node))[k];
                supports.put(
                        Model.freedom(node, k),
                        new Load.Support(step.place(), node, k, false, constant(displacement.dot(along))));
            }
        }
        return node;
    }

    Model model() {
        Step only = new Step(
                1,
                step.place(),
                Procedure.ofStatic(step.place(), "*STATIC"),
                Timing.singleIncrement(),
                false,
                Step.Base.CONTINUED,
                true,
                SetLoad.gather(
                        Stream.concat(supports.values().stream(), loads.stream())
                                .toList(),
                        line -> ""),
                List.of(),
                false);
        return new Model(
                mesh,
                parent.model().sections(),
                Arrays.stream(parents.toArray())
                        .map(element -> parent.model().sectionOf()[element])
                        .toArray(),
                List.of(),
                frames,
                initial.toArray(),
                List.of(only),
                parent.model().physics().atRest());
    }

    /** The new node in an old one's place. */
    int heir(int node) {
        return heirs.get(node);
    }

    /** Whether a new node is given its displacement only because the patch ends there. */
    boolean isCut(int node) {
        return cut.get(node);
    }

    Optional<Solution> solve() {
        List<Solution> solutions = new ArrayList<>();
        Analysis.run(new Elements(model()), new ClassicController(), solutions::add);
        return solutions.stream().findFirst();
    }
}
