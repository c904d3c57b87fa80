package org.femadvisor.fem.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.femadvisor.fem.algebra.Vec3;
import org.jspecify.annotations.Nullable;

/** Finds the nearest point on a set of faces, through a tree of bounds. */
public final class FaceSearch {
    /** A point on a face, with the face's shape functions there. */
    public record Hit(Face face, Vec3 point, ShapePoint at, double distance) {}

    /** A face whose bounding sphere lies this far from some point. */
    public record Candidate(Face face, double distance) {}

    /** The faces that pass a test, and whose outward normal has less than some cosine with a unit direction. */
    public record Filter(Vec3 direction, double cosine, Predicate<Face> wanted) {
        public static Filter anyDirection(Predicate<Face> wanted) {
            return new Filter(Vec3.ZERO, Double.POSITIVE_INFINITY, wanted);
        }
    }

    private final Mesh mesh;
    private final List<FaceTree> roots;

    private final IntFunction<Vec3> position;

    public FaceSearch(Mesh mesh, Collection<Face> faces) {
        this(mesh, faces, mesh::position);
    }

    /** With the nodes in other positions. */
    public FaceSearch(Mesh mesh, Collection<Face> faces, IntFunction<Vec3> position) {
        this.mesh = mesh;
        this.position = position;
        roots = FaceTree.over(faces.stream()
                .map(face -> FaceTree.leaf(face, mesh.shape(face), coordinates(face)))
                .toList());
    }

    private double[] coordinates(Face face) {
        int[] nodes = mesh.nodes(face);
        double[] coordinates = new double[3 * nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            System.arraycopy(position.apply(nodes[k]).toArray(), 0, coordinates, 3 * k, 3);
        }
        return coordinates;
    }

    private static boolean mayHold(FaceTree tree, Filter filter) {
        return tree.leastCosine(filter.direction()) < filter.cosine();
    }

    private static boolean passes(FaceTree leaf, Face face, Filter filter) {
        return leaf.axis().dot(filter.direction()) < filter.cosine()
                && filter.wanted().test(face);
    }

    /** The faces that may come within a radius of the line through a point along the filter's direction. */
    public List<Candidate> alongLine(Vec3 point, double radius, Filter filter) {
        List<Candidate> found = new ArrayList<>();
        Deque<FaceTree> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            FaceTree tree = open.pop();
            Face face = tree.face();
            if (mayHold(tree, filter)
                    && tree.centre().minus(point).across(filter.direction()).norm() - tree.radius() <= radius) {
                open.addAll(tree.branches());
                if (face != null && passes(tree, face, filter)) {
                    found.add(new Candidate(face, tree.distanceToSphere(point)));
                }
            }
        }
        return found;
    }

    /** The nearest point within reach, on the faces that pass. */
    public Optional<Hit> nearest(Vec3 point, double reach, Predicate<Face> wanted) {
        return nearest(point, reach, Filter.anyDirection(wanted));
    }

    public Optional<Hit> nearest(Vec3 point, double reach, Filter filter) {
        return Optional.ofNullable(search(roots, point, reach, filter, null));
    }

    private @Nullable Hit search(List<FaceTree> trees, Vec3 point, double reach, Filter filter, @Nullable Hit sofar) {
        Hit best = sofar;
        for (FaceTree tree : nearerFirst(trees, point)) {
            double limit = best == null ? reach : best.distance();
            if (!mayHold(tree, filter) || tree.leastDistance(point) > limit) {
                continue;
            }
            Face face = tree.face();
            if (face == null) {
                best = search(tree.branches(), point, reach, filter, best);
            } else if (passes(tree, face, filter)) {
                Hit hit = project(face, point);
                best = hit.distance() <= limit ? hit : best;
            }
        }
        return best;
    }

    private static List<FaceTree> nearerFirst(List<FaceTree> trees, Vec3 point) {
        boolean swapped = trees.size() == 2
                && trees.get(1).centre().minus(point).norm()
                        < trees.get(0).centre().minus(point).norm();
        return swapped ? List.of(trees.get(1), trees.get(0)) : trees;
    }

    /** Gauss-Newton iteration on the distance, kept inside the face. */
    private Hit project(Face face, Vec3 point) {
        Shape shape = mesh.shape(face);
        double[] coordinates = coordinates(face);
        ShapePoint at = Quadrature.of(shape, 1).get(0);
        for (int iteration = 0; iteration < 12; iteration++) {
            Vec3 gap = point.minus(at.position(coordinates));
            Vec3 a = at.tangent(0, coordinates);
            Vec3 b = shape.dimension() == 1 ? a.perpendicular() : at.tangent(1, coordinates);
            double determinant = a.dot(a) * b.dot(b) - a.dot(b) * a.dot(b);
            if (!(determinant > 0)) {
                break;
            }
            Vec3 step = new Vec3(
                    b.dot(b) * a.dot(gap) - a.dot(b) * b.dot(gap),
                    (shape.dimension() - 1) * (a.dot(a) * b.dot(gap) - a.dot(b) * a.dot(gap)),
                    0);
            Vec3 next = shape.clamp(at.natural().plus(step.times(1 / determinant)));
            if (next.minus(at.natural()).norm() < 1e-12) {
                break;
            }
            at = shape.at(next, 0);
        }
        Vec3 foot = at.position(coordinates);
        return new Hit(face, foot, at, foot.minus(point).norm());
    }
}
