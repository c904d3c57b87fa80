package org.femadvisor.fem.mesh;

import java.util.Comparator;
import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on where some faces lie and which way they look. They lie in a sphere, and within that in a flat slab.
 *
 * @param axis the slab's normal, and the mean of the faces' outward normals; zero if that has no direction
 * @param height how far the faces reach from the centre along the axis
 * @param spread how far their outward normals lie from the axis
 * @param face the one face of a leaf
 */
record FaceTree(
        Vec3 centre,
        double radius,
        Vec3 axis,
        double height,
        double spread,
        @Nullable Face face,
        List<FaceTree> branches) {
    /** A margin, as a share of a face's radius, for the bulge of a curved face between its nodes. */
    private static final double BULGE = 0.1;

    /** A margin for rounding, so that no bound hides a face that ties with another. */
    private static final double ROUNDING = 1e-6;

    static FaceTree leaf(Face face, Shape shape, double[] coordinates) {
        int count = coordinates.length / 3;
        Vec3 sum = Vec3.ZERO;
        for (int node = 0; node < count; node++) {
            sum = sum.plus(Vec3.of(coordinates, 3 * node));
        }
        Vec3 centre = sum.times(1.0 / count);
        Vec3 outward =
                Quadrature.of(shape, 1).get(0).normal(coordinates).unit().times(face.side() == Face.TOP ? 1 : -1);
        double radius = 0;
        double height = 0;
        for (int node = 0; node < count; node++) {
            Vec3 arm = Vec3.of(coordinates, 3 * node).minus(centre);
            radius = Math.max(radius, arm.norm());
            height = Math.max(height, Math.abs(arm.dot(outward)));
        }
        // Quadratic shape functions reach at most three times as far as their nodal values.
        double reach = shape.quadratic() ? 3 * height : height;
        return new FaceTree(centre, (1 + BULGE) * radius, outward, reach + ROUNDING * radius, 0, face, List.of());
    }

    /** The top branches of a tree over some leaves. */
    static List<FaceTree> over(List<FaceTree> leaves) {
        if (leaves.size() <= 4) {
            return leaves;
        }
        Vec3 centre = centre(leaves);
        Vec3 variance = Vec3.ZERO;
        for (FaceTree leaf : leaves) {
            Vec3 arm = leaf.centre.minus(centre);
            variance = variance.plus(new Vec3(arm.x() * arm.x(), arm.y() * arm.y(), arm.z() * arm.z()));
        }
        int longest = variance.dominant();
        List<FaceTree> sorted = leaves.stream()
                .sorted(Comparator.comparingDouble(leaf -> leaf.centre.get(longest)))
                .toList();
        int half = leaves.size() / 2;
        return List.of(enclose(sorted.subList(0, half)), enclose(sorted.subList(half, leaves.size())));
    }

    private static Vec3 centre(List<FaceTree> leaves) {
        Vec3 sum = Vec3.ZERO;
        for (FaceTree leaf : leaves) {
            sum = sum.plus(leaf.centre);
        }
        return sum.times(1.0 / leaves.size());
    }

    private static FaceTree enclose(List<FaceTree> leaves) {
        Vec3 centre = centre(leaves);
        Vec3 axis = leaves.stream()
                .map(FaceTree::axis)
                .reduce(Vec3.ZERO, Vec3::plus)
                .unit();
        double radius = 0;
        double height = 0;
        double spread = 0;
        for (FaceTree leaf : leaves) {
            Vec3 arm = leaf.centre.minus(centre);
            radius = Math.max(radius, arm.norm() + leaf.radius);
            height = Math.max(
                    height,
                    Math.abs(arm.dot(axis))
                            + leaf.height
                            + leaf.radius * axis.across(leaf.axis).norm());
            spread = Math.max(spread, leaf.axis.minus(axis).norm());
        }
        return new FaceTree(centre, radius, axis, height, spread, null, over(leaves));
    }

    double distanceToSphere(Vec3 point) {
        return centre.minus(point).norm() - radius;
    }

    /** No face is nearer to the point than this. */
    double leastDistance(Vec3 point) {
        Vec3 arm = point.minus(centre);
        double above = Math.max(0, Math.abs(arm.dot(axis)) - height);
        double beside = Math.max(0, arm.across(axis).norm() - radius);
        return Math.max(arm.norm() - radius, Math.sqrt(above * above + beside * beside));
    }

    /** No face's outward normal has a lesser cosine with the unit direction than this. */
    double leastCosine(Vec3 direction) {
        return axis.dot(direction) - spread - ROUNDING;
    }
}
