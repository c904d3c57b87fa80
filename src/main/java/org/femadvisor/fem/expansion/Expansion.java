package org.femadvisor.fem.expansion;

import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Step;

/**
 * A model with some of its beams and shells turned into one solid element each, as CalculiX's manual describes under
 * "Expansion of the one-dimensional and two-dimensional elements". Pipes, boxes and layered shells stay what they
 * are, with the stiffness of CalculiX's solid in shear and torsion. Nodes and elements keep their indices.
 */
public final class Expansion {
    /** Of the labels of new nodes. No instance can have this name. */
    static final String PREFIX = "*.";

    private final Model model;
    private final Adjacency adjacency;
    private final Cuts cuts;
    private final BitSet chosen = new BitSet();
    private final BitSet expanded = new BitSet();

    private final Mesh mesh = new Mesh();
    private final Ties ties;
    private final int[][] connectivity;
    private final CarriedLoads loads;

    private Expansion(Model model, Predicate<ElementType> which) {
        this.model = model;
        adjacency = new Adjacency(model.mesh());
        cuts = new Cuts(model, adjacency);
        ties = new Ties(model, mesh);
        loads = new CarriedLoads(model, expanded);
        connectivity = new int[model.mesh().elementCount()][];
        for (int element = 0; element < connectivity.length; element++) {
            ElementType type = model.mesh().type(element);
            chosen.set(element, type.family().structural() && which.test(type));
            expanded.set(element, chosen.get(element) && Solids.fits(model, element));
            connectivity[element] = expanded.get(element)
                    ? new int[solid(type.shape()).nodeCount()]
                    : model.mesh().nodes(element);
        }
    }

    /** The model must have no {@link #obstacle}. */
    public static Model of(Model model, Predicate<ElementType> which) {
        return new Expansion(model, which).build();
    }

    /** What the solids could not take over from the elements of some types, in words. */
    public static Optional<String> obstacle(Model model, Predicate<ElementType> which) {
        Mesh mesh = model.mesh();
        int[] elements = IntStream.range(0, mesh.elementCount())
                .filter(element -> which.test(mesh.type(element)) && Solids.fits(model, element))
                .toArray();
        IntHashSet nodes = IntHashSet.from(mesh.nodesOf(elements));
        if (model.steps().stream()
                .anyMatch(step -> step.procedure().thermal() || step.procedure().timed())) {
            return Optional.of("beams and shells are expanded for static, frequency and buckling steps only");
        }
        if (Arrays.stream(elements)
                .filter(element -> !mesh.type(element).shape().quadratic())
                .mapToObj(model::section)
                .anyMatch(section -> section != null
                        && section.across() instanceof CrossSection.Profile profile
                        && profile.outline() != null
                        && profile.outline().form() == CrossSection.Form.ELLIPSE)) {
            return Optional.of("CalculiX cannot expand a linear beam with a round profile");
        }
        // Mean rotations are linear here, which under large rotations is exact only for a clamp.
        if (model.steps().stream()
                .filter(Step::finite)
                .flatMap(step -> step.loads().stream())
                .anyMatch(load -> load.magnitude().value() != 0 && nodes.contains(CarriedLoads.turned(load)))) {
            return Optional.of("moments and prescribed rotations are not expanded under NLGEOM");
        }
        return model.constraints().stream()
                .filter(constraint -> !(constraint instanceof Constraint.Distributing
                        || (constraint instanceof Constraint.Equation equation
                                && equation.terms().stream().allMatch(term -> term.direction() < 3))))
                .filter(constraint -> constraint.members().anyMatch(nodes::contains))
                .findFirst()
                .map(constraint -> "beams and shells are not expanded under the constraint at " + constraint.place());
    }

    private static Shape solid(Shape shape) {
        if (shape.dimension() == 2 && shape.simplex()) {
            return shape.quadratic() ? Shape.WEDGE15 : Shape.WEDGE6;
        }
        return shape.quadratic() ? Shape.HEX20 : Shape.HEX8;
    }

    private Model build() {
        Mesh given = model.mesh();
        for (int node = 0; node < given.nodeCount(); node++) {
            mesh.addNode(given.nodeLabels().prefix(node), given.nodeLabels().label(node), given.position(node));
        }
        for (int node : given.nodesOf(chosen.stream().toArray())) {
            if (Arrays.stream(adjacency.elementsAt(node)).anyMatch(expanded::get)) {
                expand(node);
            } else {
                centre(node);
            }
        }
        Solids solids = new Solids(model);
        int[] sectionOf = new int[connectivity.length];
        for (int element = 0; element < connectivity.length; element++) {
            Mesh.Block block = given.block(element);
            boolean solid = expanded.get(element);
            mesh.addElement(
                    given.elementLabels().prefix(element),
                    given.elementLabels().label(element),
                    solid
                            ? solids.block(element, solid(block.type().shape()))
                            : chosen.get(element) ? solids.keptBlock(element) : block,
                    connectivity[element],
                    given.place(element));
            for (int index = 0; !solid && index < connectivity[element].length; index++) {
                Vec3 axis = given.firstAxis(element, index);
                if (axis != null) {
                    mesh.orient(element, index, axis);
                }
            }
            sectionOf[element] = chosen.get(element) ? solids.section(element, solid) : model.sectionOf()[element];
        }
        return new Model(
                mesh,
                solids.sections(),
                sectionOf,
                ties.constraints(),
                ties.frames(),
                loads.initialTemperatures(mesh.nodeCount()),
                model.steps().stream().map(loads::carried).toList(),
                model.physics());
    }

    /** Moves the forces and supports of an offset element that stays a beam or shell to the centre of its section. */
    private void centre(int node) {
        List<Vec3> centres = cuts.centres(node);
        if (centres.size() == 1 && centres.get(0).norm() > 0) {
            loads.moveTo(node, ties.outrigger(model.mesh().place(adjacency.elementsAt(node)[0]), node, centres.get(0)));
        }
    }

    /** Makes the nodes across one of the deck's, and joins them to it. */
    private void expand(int node) {
        List<Slice> slices = new ArrayList<>();
        for (Map<Integer, Cut> run : cuts.runs(node, expanded::get)) {
            Slice slice = new Slice(Cut.mean(run.values()), new LinkedHashMap<>());
            run.keySet().forEach(element -> connect(element, node, slice));
            slices.add(slice);
        }
        loads.spread(node, slices.stream().flatMapToInt(Slice::nodes).toArray());
        int[] around = adjacency.elementsAt(node);
        Place place = model.mesh().place(around[0]);
        boolean joined = Arrays.stream(around)
                .anyMatch(element -> !expanded.get(element)
                        && model.mesh().family(element).structural()
                        && model.section(element) != null);
        Slice lead = slices.get(0);
        if (joined || slices.size() > 1) {
            ties.knot(place, node, slices);
            if (!joined && slices.stream().map(Slice::cut).allMatch(lead.cut()::inLineWith)) {
                ties.holdTurn(place, node, lead.cut().second());
            }
            return;
        }
        ties.follow(place, node, lead);
        if (loads.turns(node)) {
            loads.turnBy(node, ties.meanRotation(place, node, lead));
        }
        if (loads.holds(node)) {
            ties.bulges(place, node, lead)
                    .forEach(bulge ->
                            loads.straighten(place, node, bulge, lead.cut().shell()));
        }
    }

    /** A solid's first reference axes are those of the beam or shell, and the others run across it. */
    private void connect(int element, int node, Slice slice) {
        Cut cut = slice.cut();
        Shape shape = model.mesh().type(element).shape();
        Shape solid = solid(shape);
        for (int k = 0; k < solid.nodeCount(); k++) {
            Vec3 across = new Vec3(
                    0, cut.shell() ? 0 : solid.node(k).y(), solid.node(k).z());
            Vec3 along = solid.node(k).minus(across);
            if (IntStream.range(0, shape.nodeCount())
                    .anyMatch(own -> model.mesh().node(element, own) == node
                            && shape.node(own).minus(along).norm() == 0)) {
                connectivity[element][k] = slice.points()
                        .computeIfAbsent(
                                across,
                                at -> mesh.addNode(
                                        PREFIX,
                                        mesh.nodeCount(),
                                        mesh.position(node).plus(cut.arm(at.y(), at.z()))));
            }
        }
    }
}
