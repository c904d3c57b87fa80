package org.femadvisor.advisor.inspection;

import java.util.BitSet;
import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;

/** The measures of one element's shape. All are free of units and orientation. */
final class CellMeasures {
    /** A midside node within this share of its edge's length from a quarter point is meant to lie there. */
    private static final double AT_QUARTER_POINT = 0.005;
    /** A node within this share of an edge's length from its middle is its midside node, and no other need be tried. */
    private static final double AT_MIDDLE = 1e-3;
    /** A node that is further from the middle than this share cannot be the edge's midside node. */
    private static final double NEAR_MIDDLE = 0.3;
    /** A corner whose sine is smaller is too nearly straight to have a plane. */
    private static final double STRAIGHT_CORNER = 0.1;

    /** Angles are in degrees. A value that does not apply is NaN. */
    record Values(
            double sharpestAngle,
            double widestAngle,
            double aspect,
            double warp,
            double jacobianRatio,
            double flatness) {}

    /** The extremes of the Jacobian, relative to the cube or square of the cell's size. */
    record JacobianRange(double least, double greatest) {
        static final JacobianRange UNSIGNED = new JacobianRange(Double.NaN, Double.NaN);
    }

    /** The cosines of the extreme angles of the faces so far. That of a reflex angle goes on below -1. */
    private static final class Cosines {
        private double sharpest = -1;
        private double widest = 1;
        private double warp = 1;
    }

    private CellMeasures() {}

    static JacobianRange jacobians(List<ShapePoint> rule, double[] coordinates) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (ShapePoint point : rule) {
            double jacobian = point.jacobian(coordinates);
            least = Math.min(least, jacobian);
            greatest = Math.max(greatest, jacobian);
        }
        double size = 0;
        for (int node = 1; node < rule.get(0).values().length; node++) {
            size = Math.max(size, edge(coordinates, 0, node).norm());
        }
        double scale = size > 0 ? Math.pow(size, rule.get(0).derivatives().length) : 1;
        return new JacobianRange(least / scale, greatest / scale);
    }

    private static Vec3 edge(double[] coordinates, int from, int to) {
        return Vec3.of(coordinates, 3 * to).minus(Vec3.of(coordinates, 3 * from));
    }

    static Values of(Shape shape, double[] coordinates, double jacobianRatio) {
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        boolean singular = false;
        for (int e = 0; e < shape.edgeCount(); e++) {
            double length =
                    edge(coordinates, shape.edgeEnd(e, 0), shape.edgeEnd(e, 1)).norm();
            shortest = length > 0 ? Math.min(shortest, length) : shortest;
            longest = Math.max(longest, length);
            // Collapsed edges and quarter-point nodes are how a crack tip is meshed.
            singular |= length == 0
                    || (shape.quadratic()
                            && Math.abs(Math.abs(edge(coordinates, shape.edgeEnd(e, 0), shape.cornerCount() + e)
                                                                    .norm()
                                                            / length
                                                    - 0.5)
                                            - 0.25)
                                    < AT_QUARTER_POINT);
        }
        Cosines cosines = new Cosines();
        int[] corners = new int[4];
        for (int face = 0; face < (shape.dimension() == 2 ? 1 : shape.faceCount()); face++) {
            int count = (shape.dimension() == 2 ? shape : shape.faceShape(face)).cornerCount();
            for (int k = 0; k < count; k++) {
                corners[k] = shape.dimension() == 2 ? k : shape.faceNode(face, k);
            }
            measureFace(coordinates, corners, count, cosines);
        }
        double widest = cosines.widest < -1 ? 360 - degrees(-2 - cosines.widest) : degrees(cosines.widest);
        return new Values(
                singular ? Double.NaN : degrees(cosines.sharpest),
                widest,
                longest / shortest,
                degrees(cosines.warp),
                singular ? Double.NaN : jacobianRatio,
                shape.linear() == Shape.TET4 ? flatness(coordinates) : Double.NaN);
    }

    private static double degrees(double cosine) {
        return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
    }

    /** Updates the cosines with the corners of one face. */
    private static void measureFace(double[] coordinates, int[] corners, int count, Cosines cosines) {
        Vec3 normal = edge(coordinates, corners[0], corners[2])
                .cross(edge(coordinates, corners[1], corners[count == 4 ? 3 : 0]))
                .unit();
        Vec3 before = edge(coordinates, corners[count - 1], corners[0]).unit();
        for (int k = 0; k < count; k++) {
            Vec3 after = edge(coordinates, corners[k], corners[(k + 1) % count]).unit();
            if (before.dot(before) > 0 && after.dot(after) > 0) {
                double cosine = -before.dot(after);
                Vec3 own = before.cross(after);
                double turn = own.dot(normal);
                cosines.sharpest = Math.max(cosines.sharpest, cosine);
                cosines.widest = Math.min(cosines.widest, count == 4 && turn < 0 ? -2 - cosine : cosine);
                // Opposite corners tilt equally from the mean plane, so the warp is twice the tilt.
                if (count == 4 && turn > STRAIGHT_CORNER) {
                    cosines.warp = Math.min(cosines.warp, 2 * turn * turn / own.dot(own) - 1);
                }
            }
            before = after;
        }
    }

    /** The best corner's volume over the product of its edges: 0.71 when regular, near 0 for a sliver. */
    private static double flatness(double[] coordinates) {
        double best = 0;
        for (int k = 0; k < 4; k++) {
            best = Math.max(
                    best,
                    Math.abs(edge(coordinates, k, (k + 1) % 4)
                            .unit()
                            .cross(edge(coordinates, k, (k + 2) % 4).unit())
                            .dot(edge(coordinates, k, (k + 3) % 4).unit())));
        }
        return best;
    }

    /** For each edge the midside node that lies on it, if that is another order than the element's; else nothing. */
    static int[] midsideOrder(Shape shape, double[] coordinates) {
        int corners = shape.cornerCount();
        int[] order = new int[shape.edgeCount()];
        BitSet used = new BitSet();
        boolean moved = false;
        for (int e = 0; e < order.length; e++) {
            Vec3 span = edge(coordinates, shape.edgeEnd(e, 0), shape.edgeEnd(e, 1));
            Vec3 middle = Vec3.of(coordinates, 3 * shape.edgeEnd(e, 0)).plus(span.times(0.5));
            double nearest = Double.POSITIVE_INFINITY;
            for (int k = 0; k < order.length && nearest > AT_MIDDLE * span.norm(); k++) {
                int candidate = corners + (e + k) % order.length;
                double distance =
                        Vec3.of(coordinates, 3 * candidate).minus(middle).norm();
                if (distance < nearest) {
                    nearest = distance;
                    order[e] = candidate;
                }
            }
            if (nearest > NEAR_MIDDLE * span.norm() || used.get(order[e])) {
                return new int[0];
            }
            used.set(order[e]);
            moved |= order[e] != corners + e;
        }
        return moved ? order : new int[0];
    }
}
