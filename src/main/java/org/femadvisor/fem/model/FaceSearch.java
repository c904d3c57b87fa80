package org.femadvisor.fem.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.femadvisor.fem.algebra.Vec3;
import org.jspecify.annotations.Nullable;

/** Finds the nearest point on a set of faces, through a tree of bounding spheres. */
public final class FaceSearch {
    /** A point on a face, with the face's shape functions there. */
    public record Hit(Face face, Vec3 point, ShapePoint at, double distance) {}

    private record Ball(
            Vec3 centre, double radius, @Nullable Face face, List<Ball> inside) {}

    private final Mesh mesh;
    private final List<Ball> roots;

    private final IntFunction<Vec3> position;

    public FaceSearch(Mesh mesh, Collection<Face> faces) {
        this(mesh, faces, mesh::position);
    }

    /** With the nodes in other positions. */
    public FaceSearch(Mesh mesh, Collection<Face> faces, IntFunction<Vec3> position) {
        this.mesh = mesh;
        this.position = position;
        roots = group(faces.stream().map(this::around).toList());
    }

    /** The margin covers the bulge of a curved face between its nodes. */
    private Ball around(Face face) {
        Ball tight = enclose(Arrays.stream(mesh.nodes(face))
                .mapToObj(node -> new Ball(position.apply(node), 0, null, List.of()))
                .toList());
        return new Ball(tight.centre(), 1.1 * tight.radius(), face, List.of());
    }

    /** The faces that may come within reach of a point. */
    public List<Face> near(Vec3 point, double reach) {
        List<Face> found = new ArrayList<>();
        Deque<Ball> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            Ball ball = open.pop();
            Face face = ball.face();
            if (ball.centre().minus(point).norm() - ball.radius() <= reach) {
                open.addAll(ball.inside());
                if (face != null) {
                    found.add(face);
                }
            }
        }
        return found;
    }

    private static List<Ball> group(List<Ball> balls) {
        if (balls.size() <= 4) {
            return balls;
        }
        Vec3 centre = centre(balls);
        int axis = balls.stream()
                .map(ball -> ball.centre().minus(centre))
                .map(d -> new Vec3(d.x() * d.x(), d.y() * d.y(), d.z() * d.z()))
                .reduce(Vec3.ZERO, Vec3::plus)
                .dominant();
        List<Ball> sorted = balls.stream()
                .sorted(Comparator.comparingDouble(ball -> ball.centre().get(axis)))
                .toList();
        return List.of(
                enclose(sorted.subList(0, balls.size() / 2)), enclose(sorted.subList(balls.size() / 2, balls.size())));
    }

    private static Vec3 centre(List<Ball> balls) {
        return balls.stream().map(Ball::centre).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / balls.size());
    }

    private static Ball enclose(List<Ball> balls) {
        Vec3 centre = centre(balls);
        return new Ball(
                centre,
                balls.stream()
                        .mapToDouble(ball -> ball.centre().minus(centre).norm() + ball.radius())
                        .max()
                        .orElse(0),
                null,
                group(balls));
    }

    /** The nearest point within reach, on the faces that pass. */
    public Optional<Hit> nearest(Vec3 point, double reach, Predicate<Face> wanted) {
        return Optional.ofNullable(search(roots, point, reach, wanted, null));
    }

    private @Nullable Hit search(
            List<Ball> balls, Vec3 point, double reach, Predicate<Face> wanted, @Nullable Hit sofar) {
        Hit best = sofar;
        for (Ball ball : balls.size() == 2
                        && balls.get(1).centre().minus(point).norm()
                                < balls.get(0).centre().minus(point).norm()
                ? List.of(balls.get(1), balls.get(0))
                : balls) {
            double limit = best == null ? reach : best.distance();
            if (ball.centre().minus(point).norm() - ball.radius() > limit) {
                continue;
            }
            Face face = ball.face();
            if (face == null) {
                best = search(ball.inside(), point, reach, wanted, best);
            } else if (wanted.test(face)) {
                Hit hit = project(face, point);
                best = hit.distance() <= limit ? hit : best;
            }
        }
        return best;
    }

    /** Gauss-Newton iteration on the distance, kept inside the face. */
    private Hit project(Face face, Vec3 point) {
        Shape shape = mesh.shape(face);
        double[] coordinates = Arrays.stream(mesh.nodes(face))
                .mapToObj(position)
                .flatMapToDouble(at -> Arrays.stream(at.toArray()))
                .toArray();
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
