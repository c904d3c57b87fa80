package org.femadvisor.fem.contact;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;

/** A face of a contact surface, where it is now. */
record ContactFace(Face face, Shape shape, int[] nodes, double[] coordinates, Vec3 centre, double radius, double skin) {
    static ContactFace of(Model model, Face face, IntFunction<Vec3> position) {
        int[] nodes = model.mesh().nodes(face);
        Shape shape = model.mesh().shape(face);
        double[] coordinates = Arrays.stream(nodes)
                .mapToObj(position)
                .flatMapToDouble(at -> Arrays.stream(at.toArray()))
                .toArray();
        Vec3 centre = middle(shape).position(coordinates);
        Section section = model.section(face.element());
        // A shell touches with its top or bottom.
        double skin = face.side() < 0 && section != null && section.across() instanceof CrossSection.Layup layup
                ? section.measure() * (0.5 + (face.side() == Face.TOP ? -1 : 1) * layup.offset())
                : 0;
        return new ContactFace(
                face,
                shape,
                nodes,
                coordinates,
                centre,
                Arrays.stream(nodes)
                        .mapToDouble(node -> position.apply(node).minus(centre).norm())
                        .max()
                        .orElse(0),
                skin);
    }

    private static ShapePoint middle(Shape shape) {
        return Quadrature.of(shape, 1).get(0);
    }

    Vec3 outward() {
        return outward(middle(shape));
    }

    Vec3 outward(ShapePoint point) {
        return point.normal(coordinates).unit().times(face.side() == Face.TOP ? 1 : -1);
    }

    boolean has(int node) {
        for (int own : nodes) {
            if (own == node) {
                return true;
            }
        }
        return false;
    }

    boolean adjoins(ContactFace other) {
        return Arrays.stream(nodes).anyMatch(other::has);
    }

    Vec3 corner(int index) {
        return Vec3.of(coordinates, 3 * index);
    }

    /** Where the line through a point along a direction meets the face or, with {@code straight}, that through its corners. */
    ShapePoint along(Vec3 point, Vec3 direction, boolean straight) {
        Shape used = straight ? shape.linear() : shape;
        ShapePoint at = middle(used);
        for (int iteration = 0; iteration < 8; iteration++) {
            Vec3 miss = point.minus(at.position(coordinates));
            Vec3 a = at.tangent(0, coordinates);
            Vec3 b = used.dimension() == 1 ? Vec3.axis(2) : at.tangent(1, coordinates);
            Vec3 step = new Vec3(miss.cross(b).dot(direction), a.cross(miss).dot(direction), 0)
                    .times(1 / a.cross(b).dot(direction));
            if (!(step.norm() > 1e-12 && step.norm() < 10)) {
                break;
            }
            at = used.at(at.natural().plus(step), 0);
        }
        return at;
    }

    /** Weights for the nodes that sum to one and are nowhere negative, as the functions of a quadratic face are. */
    double[] shares(ShapePoint point) {
        double[] shares = point.values().clone();
        for (int mid = shape.cornerCount(); mid < shares.length; mid++) {
            shares[mid] /= 2;
            shares[shape.edgeEnd(mid - shape.cornerCount(), 0)] += shares[mid] / 2;
            shares[shape.edgeEnd(mid - shape.cornerCount(), 1)] += shares[mid] / 2;
        }
        return shares;
    }
}
