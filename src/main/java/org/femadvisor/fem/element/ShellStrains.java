package org.femadvisor.fem.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Medium;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.ElementType;
import org.femadvisor.fem.model.Formulation;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Quadrature;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Shape;
import org.femadvisor.fem.model.ShapePoint;

/**
 * Reissner-Mindlin shells. Transverse shear is assumed. The eight-node shell has four points, which frees it of membrane
 * locking, and the four-node one takes its in-plane shear at the centre. Each element turns its own normals with the
 * nodes, so folds and junctions need nothing special.
 */
final class ShellStrains {
    private static final double[] THREE = {1 / 6.0, 4 / 6.0, 1 / 6.0};
    private static final double[] FIVE = {1 / 12.0, 4 / 12.0, 2 / 12.0, 4 / 12.0, 1 / 12.0};

    private final ElementType type;
    private final Shape shape;
    private final CrossSection.Layup layup;
    private final double[] coordinates;
    private final double[] thicknesses;
    private final List<ShapePoint> atNodes;
    private final Vec3[] normals;
    private final ShapePoint centre;
    private final double area;

    ShellStrains(Model model, int element, ElementType type) {
        this.type = type;
        shape = type.shape();
        Section section = Objects.requireNonNull(model.section(element));
        layup = (CrossSection.Layup) Objects.requireNonNull(section.across());
        int[] nodes = model.mesh().nodes(element);
        coordinates = model.mesh().coordinates(nodes);
        thicknesses = Arrays.stream(nodes)
                .mapToDouble(node -> layup.thicknesses().getOrDefault(node, section.measure()))
                .toArray();
        atNodes = IntStream.range(0, nodes.length)
                .mapToObj(node -> shape.at(shape.node(node), 0))
                .toList();
        centre = Quadrature.of(shape, 1).get(0);
        area = centre.weight() * centre.measure(coordinates);
        normals = atNodes.stream()
                .map(point ->
                        point.orCentre(shape, coordinates).normal(coordinates).unit())
                .toArray(Vec3[]::new);
    }

    static List<ShapePoint> rule(ElementType type) {
        Shape shape = type.shape();
        return Quadrature.of(
                shape,
                type.formulation() == Formulation.LOCKING && shape.quadratic()
                        ? 3
                        : type.formulation() == Formulation.UNSTABILISED && !shape.quadratic() ? 1 : 2);
    }

    /** A frame whose first axis follows the element's first direction. */
    private Vec3[] frame(ShapePoint point) {
        Vec3 normal = point.normal(coordinates).unit();
        Vec3 first = centre.tangent(0, coordinates).across(normal).unit();
        return new Vec3[] {first, normal.cross(first), normal};
    }

    /** The natural components of a direction in the surface. */
    private Vec3 natural(ShapePoint point, Vec3 direction) {
        Vec3 normal = point.normal(coordinates);
        return new Vec3(
                        direction.cross(point.tangent(1, coordinates)).dot(normal),
                        point.tangent(0, coordinates).cross(direction).dot(normal),
                        0)
                .times(1 / normal.dot(normal));
    }

    private static double[] slopes(ShapePoint point, Vec3 natural) {
        return Vectors.plus(Vectors.scaled(natural.x(), point.derivatives()[0]), natural.y(), point.derivatives()[1]);
    }

    private double[] tangent(ShapePoint point, Vec3 direction) {
        return Measure.positions(slopes(point, natural(point, direction)));
    }

    private double[] director(double[] weights) {
        return Measure.turned(weights, node -> normals[node]);
    }

    private Measure plainShear(ShapePoint point, Vec3 natural) {
        return Measure.dot(Measure.positions(slopes(point, natural)), director(point.values()));
    }

    private boolean assumed() {
        return type.formulation() != Formulation.LOCKING && type.formulation() != Formulation.UNSTABILISED;
    }

    private Measure shear(ShapePoint point, Vec3 direction, List<Measure> tied) {
        return assumed()
                ? assumedShear(point, natural(point, direction), tied)
                : plainShear(point, natural(point, direction));
    }

    private Measure assumedShear(ShapePoint point, Vec3 natural, List<Measure> tied) {
        double[] shares = ShearTying.of(shape).shares(point.natural(), natural);
        return IntStream.range(0, shares.length)
                .mapToObj(k -> tied.get(k).times(shares[k]))
                .reduce(Measure.ZERO, (sum, part) -> sum.plus(1, part));
    }

    private List<Measure> strains(ShapePoint point, Vec3[] frame) {
        double[] first = tangent(point, frame[0]);
        double[] second = tangent(point, frame[1]);
        double[] firstRate = director(slopes(point, natural(point, frame[0])));
        double[] secondRate = director(slopes(point, natural(point, frame[1])));
        ShapePoint sheared = assumed() && shape == Shape.QUAD4 ? centre : point;
        return List.of(
                Measure.dot(first, first).times(0.5),
                Measure.dot(second, second).times(0.5),
                Measure.dot(tangent(sheared, frame(sheared)[0]), tangent(sheared, frame(sheared)[1])),
                Measure.dot(first, firstRate),
                Measure.dot(second, secondRate),
                Measure.dot(first, secondRate).plus(1, Measure.dot(second, firstRate)));
    }

    /** The stiffness in shear along a direction, per volume, over that of the first layer's material. */
    private double shearShare(Vec3 position, Vec3 normal, Vec3 direction, Function<Material, Medium> media) {
        if (layup.layers().size() == 1) {
            return 5 / 6.0;
        }
        List<LayerShear.Ply> plies = layup.layers().stream()
                .map(layer -> LayerShear.Ply.of(
                        layer.share(),
                        media.apply(layer.material()).moduli(Double.NEGATIVE_INFINITY),
                        layer.firstAxis(position, normal).dot(direction)))
                .toList();
        double modulus = type.formulation() == Formulation.EVEN_SHEAR
                ? plies.stream().mapToDouble(ply -> ply.share() * ply.shear()).sum()
                : LayerShear.modulus(plies);
        return modulus / plies.get(0).shear();
    }

    /** The transverse shear at a point, along the axes of the first layer. */
    private List<Skeleton.Restraint> shears(
            ShapePoint point, Vec3 normal, List<Measure> tied, Function<Material, Medium> media) {
        double thickness = Vectors.dot(point.values(), thicknesses);
        // Triangles still lock when very thin, unless their shear yields with their size (Lyly, Stenberg and Vihinen,
        // 1993).
        double softening = assumed() && shape.simplex()
                ? 1 + (shape.quadratic() ? 0.01 : 0.2) * area / (thickness * thickness)
                : 1;
        CrossSection.Layer first = layup.layers().get(0);
        Vec3 position = point.position(coordinates);
        Vec3 main = first.firstAxis(position, normal);
        List<Skeleton.Restraint> shears = new ArrayList<>();

        for (int axis = 0; axis < 2; axis++) {
            Vec3 direction = axis == 0 ? main : normal.cross(main);
            double volume = thickness
                    * point.weight()
                    * point.measure(coordinates)
                    * shearShare(position, normal, direction, media);
            shears.add(new Skeleton.Restraint(
                    shear(point, direction, tied), first.material(), 4 + axis, volume / softening, 0));
        }
        return shears;
    }

    /**
     * The ties of the eight-node shell let the rotation along its middle lag behind that along its sides, so that short
     * waves would buckle and vibrate far too early. The lag that the deflection of a ninth node would explain is sound. A
     * spring holds the rest, a fixed multiple of the bending stiffness, so that it cannot lock.
     */
    private Skeleton.Restraint lag(List<Measure> tied, Function<Material, Medium> media) {
        double side = 2
                * Math.min(
                        centre.tangent(0, coordinates).norm(),
                        centre.tangent(1, coordinates).norm());
        Measure lag = Measure.ZERO;
        for (ShapePoint point : rule(type)) {
            for (int axis = 0; axis < 2; axis++) {
                Measure untied =
                        plainShear(point, Vec3.axis(axis)).plus(-1, assumedShear(point, Vec3.axis(axis), tied));
                lag = lag.plus((1 - 2 * axis) * Math.signum(point.natural().get(axis)) / (2 * side), untied);
            }
        }
        double thickness = Vectors.dot(centre.values(), thicknesses);
        Vec3[] frame = frame(centre);
        double volume = thickness * area * shearShare(centre.position(coordinates), frame[2], frame[0], media);
        return new Skeleton.Restraint(
                lag, layup.layers().get(0).material(), 4, volume / (1 + 0.03 * Math.pow(side / thickness, 2)), 0);
    }

    Skeleton skeleton(Function<Material, Medium> media) {
        List<Skeleton.Station> stations = new ArrayList<>();
        List<Skeleton.Restraint> restraints = new ArrayList<>(drilling());
        List<Measure> tied = ShearTying.of(shape).ties().stream()
                .map(tie -> tie.points().stream()
                        .map(point -> plainShear(point, tie.direction()))
                        .reduce(
                                Measure.ZERO,
                                (sum, part) -> sum.plus(1.0 / tie.points().size(), part)))
                .toList();
        for (ShapePoint point : rule(type)) {
            Vec3[] frame = frame(point);
            double thickness = Vectors.dot(point.values(), thicknesses);
            double volume = thickness * point.weight() * point.measure(coordinates);
            List<Skeleton.Point> points = new ArrayList<>();
            double bottom = -0.5 - layup.offset();
            for (CrossSection.Layer layer : layup.layers()) {
                Vec3 main = layer.firstAxis(point.position(coordinates), frame[2]);
                Vec3 first = new Vec3(main.dot(frame[0]), main.dot(frame[1]), 0);
                double[] weights = layer.material().plasticity() == null ? THREE : FIVE;
                for (int k = 0; k < weights.length; k++) {
                    points.add(new Skeleton.Point(
                            levers(thickness * (bottom + layer.share() * k / (weights.length - 1))),
                            volume * layer.share() * weights[k],
                            layer.material(),
                            layer.material().isotropic()
                                    ? null
                                    : new Vec3[] {first, Vec3.axis(2).cross(first), Vec3.axis(2)}));
                }

                bottom += layer.share();
            }
            restraints.addAll(shears(point, frame[2], tied, media));
            stations.add(new Skeleton.Station(
                    point.position(coordinates),
                    point.values(),
                    List.of(tangent(point, frame[0]), tangent(point, frame[1])),
                    strains(point, frame),
                    points,
                    Measure.ZERO));
        }
        if (assumed() && shape == Shape.QUAD8) {
            restraints.add(lag(tied, media));
        }
        return new Skeleton(stations, restraints);
    }

    private static DMatrixRMaj levers(double height) {
        DMatrixRMaj levers = new DMatrixRMaj(6, 6);
        for (int k = 0; k < 3; k++) {
            levers.set(k == 2 ? 3 : k, k, 1);
            levers.set(k == 2 ? 3 : k, 3 + k, height);
        }
        return levers;
    }

    /** Each node's turn about the normal is tied to the surface's own, about as stiffly as the shell bends. */
    private List<Skeleton.Restraint> drilling() {
        double thickness = Vectors.dot(centre.values(), thicknesses);
        return atNodes.stream()
                .map(node -> {
                    ShapePoint point = shape.quadratic() ? node.orCentre(shape, coordinates) : centre;
                    Vec3[] frame = frame(point);
                    Measure slip = Measure.dot(tangent(point, frame[0]), Measure.turned(node.values(), any -> frame[1]))
                            .plus(
                                    -1,
                                    Measure.dot(
                                            tangent(point, frame[1]), Measure.turned(node.values(), any -> frame[0])));
                    return new Skeleton.Restraint(
                            slip.times(0.5),
                            layup.layers().get(0).material(),
                            3,
                            thickness * Math.min(thickness * thickness, 0.01 * area) / atNodes.size(),
                            0);
                })
                .toList();
    }

    List<Skeleton.Lump> lumps() {
        List<Skeleton.Lump> lumps = new ArrayList<>();
        for (ShapePoint point : Quadrature.fine(shape)) {
            double thickness = Vectors.dot(point.values(), thicknesses);
            double bottom = -0.5 - layup.offset();
            for (CrossSection.Layer layer : layup.layers()) {
                for (int side = -1; side <= 1; side += 2) {
                    lumps.add(new Skeleton.Lump(
                            Vectors.plus(
                                    Measure.positions(point.values()),
                                    thickness * (bottom + layer.share() * (0.5 + side / Math.sqrt(12))),
                                    director(point.values())),
                            thickness * layer.share() * point.weight() * point.measure(coordinates) / 2,
                            layer.material()));
                }
                bottom += layer.share();
            }
        }
        return lumps;
    }
}
