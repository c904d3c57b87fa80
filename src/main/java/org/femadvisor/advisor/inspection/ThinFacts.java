package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.HingedJoint;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.ThinMember;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.expansion.Cuts;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Step;

/** The proportions of beams and shells, how they are loaded and held, and how they meet solids. */
final class ThinFacts {
    /** Normals that differ by less than this many radians lie on a plane, but for rounded coordinates. */
    private static final double FLAT = 5e-3;
    /** CalculiX passes over a held rotation whose axis has a larger cosine with the normal, which is 2.6 degrees. */
    private static final double IGNORED_BY_CALCULIX = 0.999;

    private final double foldAngle;
    private final double openProfile;
    private final double drillingLimit;

    private final Model model;
    private final Mesh mesh;
    private final Adjacency adjacency;
    private final Cuts cuts;
    private final List<double[]> loads;
    private final Map<Integer, Integer> heldRotations = new HashMap<>();
    private final BitSet rigid = new BitSet();
    private final BitSet onContinuum = new BitSet();

    private ThinFacts(Model model, Adjacency adjacency, Limits limits) {
        foldAngle = limits.value("fold-angle");
        openProfile = limits.value("open-profile");
        drillingLimit = limits.value("drilling-cosine");
        this.model = model;
        this.mesh = model.mesh();
        this.adjacency = adjacency;
        cuts = new Cuts(model, adjacency);
        loads = model.steps().stream()
                .limit(Inspection.MEASURED_STEPS)
                .map(step -> AppliedLoads.atEnd(model, step))
                .toList();
        for (Step step : model.steps()) {
            for (Load.Support support : step.loads(Load.Support.class)) {
                if (support.holdsRotation()) {
                    heldRotations.merge(support.node(), 1 << (support.direction() - 3), (a, b) -> a | b);
                }
            }
        }
        model.constraints(Constraint.Rigid.class).stream()
                .filter(Constraint.Rigid::body)
                .forEach(body -> Arrays.stream(body.nodes()).forEach(rigid::set));
        IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.family(element).continuum() && model.section(element) != null)
                .forEach(element -> Arrays.stream(mesh.nodes(element)).forEach(onContinuum::set));
    }

    /** The regions of beams and shells whose sections are known. */
    static List<Regions.Members> thin(Regions regions) {
        return regions.all().stream()
                .filter(region -> region.type().family().structural()
                        && region.section() != null
                        && region.section().across() != null)
                .toList();
    }

    static List<Fact> of(Model model, Bodies bodies, Regions regions, Adjacency adjacency, Limits limits) {
        List<Regions.Members> thin = thin(regions);
        if (thin.isEmpty()) {
            return List.of();
        }
        ThinFacts measured = new ThinFacts(model, adjacency, limits);
        List<Fact> facts = new ArrayList<>(new Normals(model, adjacency).facts(regions));
        Map<Integer, Double> spans = new HashMap<>();
        for (Regions.Members region : thin) {
            double span = Arrays.stream(region.elements())
                    .map(element -> bodies.of(model.mesh().node(element, 0)))
                    .distinct()
                    .mapToDouble(body -> spans.computeIfAbsent(
                            body,
                            key -> 2
                                    * model.mesh().radius(bodies.all().get(body).nodes())))
                    .max()
                    .orElse(0);
            facts.add(measured.member(region, Objects.requireNonNull(region.section()), span));
            measured.hinges(region).ifPresent(facts::add);
        }
        return facts;
    }

    /** A shell's normal or a beam's tangent, at a point of its reference cell. */
    private Vec3 direction(int element, Vec3 natural) {
        Shape shape = mesh.type(element).shape();
        ShapePoint point = shape.at(natural, 0);
        double[] coordinates = mesh.coordinates(mesh.nodes(element));
        return (shape.dimension() == 2 ? point.normal(coordinates) : point.tangent(0, coordinates)).unit();
    }

    private Vec3 direction(int element) {
        return direction(element, mesh.type(element).shape().centre());
    }

    private static double median(int[] elements, IntToDoubleFunction measure) {
        int stride = 1 + elements.length / 2000;
        double[] values = IntStream.iterate(0, k -> k < elements.length, k -> k + stride)
                .mapToDouble(k -> measure.applyAsDouble(elements[k]))
                .sorted()
                .toArray();
        return values[values.length / 2];
    }

    private double length(int element) {
        Shape shape = mesh.type(element).shape();
        return IntStream.range(0, shape.edgeCount())
                .mapToDouble(edge -> mesh.position(mesh.node(element, shape.edgeEnd(edge, 0)))
                        .minus(mesh.position(mesh.node(element, shape.edgeEnd(edge, 1))))
                        .norm())
                .max()
                .orElse(0);
    }

    private double radius(int element) {
        Shape shape = mesh.type(element).shape();
        Vec3 normal = direction(element);
        Vec3 centre = mesh.centre(mesh.nodes(element));
        double least = Double.POSITIVE_INFINITY;
        for (int side = 0; side < shape.faceCount(); side++) {
            int other = shape.quadratic() ? -1 : adjacency.neighbour(element, side);
            Vec3 there = normal;
            if (shape.quadratic()) {
                there = direction(element, shape.node(shape.cornerCount() + side));
            } else if (other >= 0) {
                there = direction(other);
            }
            double angle = Math.asin(Math.min(1, normal.cross(there).norm()));
            if (angle > FLAT && angle < foldAngle) {
                least = Math.min(
                        least,
                        mesh.centre(other < 0 ? mesh.nodes(new Face(element, side)) : mesh.nodes(other))
                                        .minus(centre)
                                        .norm()
                                / angle);
            }
        }
        return least;
    }

    private ThinMember member(Regions.Members region, Section section, double span) {
        int[] elements = region.elements();
        CrossSection.Profile profile = section.across() instanceof CrossSection.Profile given ? given : null;
        double depth = profile == null ? section.measure() : profile.depth();
        Map<Integer, Vec3> directions = new HashMap<>();
        double sine = 1;
        for (int element : elements) {
            Vec3 direction = direction(element);
            Arrays.stream(mesh.nodes(element)).forEach(node -> directions.putIfAbsent(node, direction));
            if (profile != null && region.type().family() != Family.PLANE_BEAM) {
                sine = Math.min(
                        sine, direction.cross(model.firstAxis(element, 0)).norm());
            }
        }
        boolean shell = profile == null;
        double radiusToDepth = shell ? median(elements, this::radius) / depth : Double.POSITIVE_INFINITY;
        double across = loads.stream()
                .mapToDouble(forces -> across(forces, directions, shell, span))
                .max()
                .orElse(0);
        double axisAngle = Math.toDegrees(Math.asin(sine));
        double torsionToBending = profile == null
                ? Double.NaN
                : profile.torsionConstant() / Math.min(profile.inertia(0), profile.inertia(1));
        int rigidNodes = (int) directions.keySet().stream().filter(rigid::get).count();
        int drilled = (int) directions.keySet().stream()
                .filter(node -> shell && drillingCosine(node) > drillingLimit)
                .count();
        return new ThinMember(
                region.name(),
                section.place(),
                median(elements, this::length) / depth,
                span / depth,
                radiusToDepth,
                across,
                axisAngle,
                torsionToBending < openProfile,
                rigidNodes,
                drilled,
                torsionToBending);
    }

    private static double across(double[] forces, Map<Integer, Vec3> directions, boolean shell, double span) {
        double transverse = 0;
        double total = 0;
        for (Map.Entry<Integer, Vec3> entry : directions.entrySet()) {
            Vec3 direction = entry.getValue();
            Vec3 force = Vec3.of(forces, Model.freedom(entry.getKey(), 0));
            double moment = Vec3.of(forces, Model.freedom(entry.getKey(), 3)).norm() / span;
            transverse += moment
                    + (shell
                            ? Math.abs(force.dot(direction))
                            : force.across(direction).norm());
            total += moment + force.norm();
        }
        return total > 0 ? transverse / total : 0;
    }

    /** The largest cosine between the normal and a held rotation that CalculiX projects on the shell; 0 if all three are held. */
    private double drillingCosine(int node) {
        int held = heldRotations.getOrDefault(node, 0);
        Vec3 normal = held == 0 || held == 0b111 ? Vec3.ZERO : cuts.normal(node);
        return IntStream.range(0, 3)
                .filter(axis -> (held >> axis & 1) != 0)
                .mapToDouble(axis -> Math.abs(model.direction(node, axis).dot(normal)))
                .filter(cosine -> cosine < IGNORED_BY_CALCULIX)
                .max()
                .orElse(0);
    }

    /** An element that lies wholly on the continuum's nodes passes on its moments as pairs of forces. */
    private Optional<Fact> hinges(Regions.Members region) {
        int[] hinged = Arrays.stream(mesh.nodesOf(region.elements()))
                .filter(node ->
                        onContinuum.get(node) && !rigid.get(node) && heldRotations.getOrDefault(node, 0) != 0b111)
                .filter(node -> Arrays.stream(adjacency.elementsAt(node))
                        .noneMatch(element -> mesh.family(element).structural()
                                && Arrays.stream(mesh.nodes(element)).allMatch(onContinuum::get)))
                .toArray();
        return Arrays.stream(hinged)
                .<Fact>mapToObj(node -> new HingedJoint(
                        region.name(),
                        region.place(),
                        hinged.length,
                        mesh.nodeLabels().name(node)))
                .findFirst();
    }
}
