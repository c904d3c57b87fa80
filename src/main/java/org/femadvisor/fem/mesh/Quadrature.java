package org.femadvisor.fem.mesh;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;

/** Gauss rules with the shape functions tabulated at their points, in CalculiX's order: the first axis runs fastest. */
public final class Quadrature {
    private static final Map<Integer, List<ShapePoint>> RULES = new ConcurrentHashMap<>();
    private static final Map<Shape, List<ShapePoint>> AT_NODES = new ConcurrentHashMap<>();

    /** Two points along a quadratic brick, and three each way across. */
    static final List<ShapePoint> SLENDER = extrude(extrude(sites(Shape.LINE3, 2), 1, 3), 2, 3).stream()
            .map(site -> Shape.HEX20.at(site.at(), site.weight()))
            .toList();

    private Quadrature() {}

    private record Site(Vec3 at, double weight) {}

    /** The rule that integrates the stiffness of an undistorted cell exactly. */
    public static List<ShapePoint> full(Shape shape) {
        return of(shape, (shape.quadratic() ? 3 : 2) - (shape.simplex() ? 1 : 0));
    }

    /** The rule that integrates a product of two shape functions exactly, for masses and loads. */
    public static List<ShapePoint> fine(Shape shape) {
        boolean tensor = shape.box() || shape.dimension() == 1;
        return of(shape, shape.quadratic() ? (tensor ? 3 : 4) : (tensor || shape.simplex() ? 2 : 3));
    }

    /** The shape functions at each node of a cell, without weights. */
    public static List<ShapePoint> atNodes(Shape shape) {
        return AT_NODES.computeIfAbsent(
                shape,
                key -> IntStream.range(0, shape.nodeCount())
                        .mapToObj(node -> shape.at(shape.node(node), 0))
                        .toList());
    }

    /** A rule of any order: that many points along each axis, or its counterpart on a simplex. */
    public static List<ShapePoint> of(Shape shape, int order) {
        Integer name = 100 * order + 4 * shape.nodeCount() + shape.dimension();
        List<ShapePoint> known = RULES.get(name);
        return known != null
                ? known
                : RULES.computeIfAbsent(
                        name,
                        key -> sites(shape, order).stream()
                                .map(site -> shape.at(site.at(), site.weight()))
                                .toList());
    }

    private static List<Site> sites(Shape shape, int order) {
        List<Site> one = List.of(new Site(Vec3.ZERO, 1));
        return switch (shape.linear()) {
            case POINTS -> one;
            case LINE2 -> extrude(one, 0, order);
            case QUAD4 -> extrude(extrude(one, 0, order), 1, order);
            case HEX8 -> extrude(extrude(extrude(one, 0, order), 1, order), 2, order);
            case WEDGE6 -> extrude(simplex(2, order >= 4 ? order : Math.max(1, order - 1)), 2, order);
            default -> simplex(shape.dimension(), order);
        };
    }

    private static List<Site> simplex(int dimension, int order) {
        double volume = dimension == 2 ? 0.5 : 1.0 / 6;
        Vec3 diagonal = new Vec3(1, 1, dimension - 2);
        if (order == 1) {
            return List.of(new Site(diagonal.times(1.0 / (dimension + 1)), volume));
        }
        if (order == 2) {
            double near = dimension == 2 ? 1.0 / 6 : (5 - Math.sqrt(5)) / 20;
            return IntStream.range(-1, dimension)
                    .mapToObj(axis -> new Site(
                            diagonal.times(near).plus(Vec3.axis(axis).times(1 - (dimension + 1) * near)),
                            volume / (dimension + 1)))
                    .toList();
        }
        // A box rule collapsed onto the simplex (Duffy's transformation).
        return sites(dimension == 2 ? Shape.QUAD4 : Shape.HEX8, order).stream()
                .map(site -> {
                    double r = (1 + site.at().x()) / 2;
                    double s = (1 + site.at().y()) / 2 * (1 - r);
                    double height = dimension == 2 ? 2 : 1 - r - s;
                    return new Site(
                            new Vec3(r, s, (dimension - 2) * (1 + site.at().z()) / 2 * height),
                            site.weight() * (1 - r) * height / 8);
                })
                .toList();
    }

    private static List<Site> extrude(List<Site> base, int axis, int order) {
        return GaussLegendre.rule(order).stream()
                .flatMap(point -> base.stream()
                        .map(site -> new Site(
                                site.at().plus(Vec3.axis(axis).times(point.position())),
                                site.weight() * point.weight())))
                .toList();
    }
}
