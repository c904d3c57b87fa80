package org.femadvisor.fem.element.structural;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;

/**
 * The assumed transverse shear of the MITC shells (Dvorkin and Bathe, 1984 and 1986; Lee and Bathe, 2004): the polynomial
 * field that matches the tangential shear at tying points on the edges.
 */
final class ShearTying {
    private static final double GAUSS = Math.sqrt(1.0 / 3);
    private static final Map<Shape, ShearTying> BY_SHAPE = new ConcurrentHashMap<>();

    /** The mean over some points of the shear along a direction, all in natural coordinates. */
    record Tie(List<ShapePoint> points, Vec3 direction) {}

    private final Shape shape;
    private final List<Tie> ties = new ArrayList<>();
    private final DMatrixRMaj fit;

    private ShearTying(Shape shape) {
        this.shape = shape;
        for (int edge = 0; edge < shape.edgeCount(); edge++) {
            Vec3 from = shape.node(shape.edgeEnd(edge, 0));
            Vec3 along = shape.node(shape.edgeEnd(edge, 1)).minus(from);
            for (double at : shape.quadratic() ? new double[] {-GAUSS, GAUSS} : new double[] {0}) {
                ties.add(new Tie(List.of(shape.at(from.plus(along.times((1 + at) / 2)), 0)), along));
            }
        }
        for (int axis = 0; axis < 2 && shape.quadratic(); axis++) {
            Vec3 along = Vec3.axis(axis);
            ties.add(new Tie(
                    shape.simplex()
                            ? Quadrature.of(shape, 2)
                            : List.of(shape.at(along.times(GAUSS), 0), shape.at(along.times(-GAUSS), 0)),
                    along));
        }
        fit = Dense.inverse(new DMatrixRMaj(ties.stream()
                .map(tie -> tie.points().stream()
                        .map(point ->
                                Vectors.scaled(1.0 / tie.points().size(), basis(point.natural(), tie.direction())))
                        .reduce((a, b) -> Vectors.plus(a, 1, b))
                        .orElseThrow())
                .toArray(double[][]::new)));
    }

    static ShearTying of(Shape shape) {
        return BY_SHAPE.computeIfAbsent(shape, ShearTying::new);
    }

    private double[] basis(Vec3 at, Vec3 along) {
        double r = at.x();
        double s = at.y();
        double a = along.x();
        double b = along.y();
        return switch (shape) {
            case TRI3 -> new double[] {a, b, a * s - b * r};
            case TRI6 -> new double[] {a, a * r, a * s, b, b * r, b * s, r * (a * s - b * r), s * (a * s - b * r)};
            case QUAD4 -> new double[] {a, a * s, b, b * r};
            default -> new double[] {a, a * r, a * s, a * r * s, a * s * s, b, b * s, b * r, b * r * s, b * r * r};
        };
    }

    List<Tie> ties() {
        return ties;
    }

    /** Each tie's share of the shear at a point, along a natural direction. */
    double[] shares(Vec3 at, Vec3 along) {
        return Dense.transposedTimes(fit, basis(at, along));
    }
}
