package org.femadvisor.fem.solver;

import java.util.Arrays;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.space.Configuration;

/** The largest turn and the largest stretch that a motion gives the edges of some elements. Both are free of units. */
public record EdgeMotion(double turn, double stretch) {
    static final EdgeMotion NONE = new EdgeMotion(0, 0);

    public static EdgeMotion of(Elements elements, Configuration at, double[] motion) {
        return Arrays.stream(elements.active())
                .mapToObj(element -> of(elements.model().mesh(), element, at, motion))
                .reduce(NONE, EdgeMotion::max);
    }

    public static EdgeMotion of(Mesh mesh, int element, Configuration at, double[] motion) {
        EdgeMotion largest = NONE;
        Shape shape = mesh.family(element) == Family.AXIAL_SPRING
                ? Shape.LINE2
                : mesh.type(element).shape();
        for (int edge = 0; edge < shape.edgeCount(); edge++) {
            int a = mesh.node(element, shape.edgeEnd(edge, 0));
            int b = mesh.node(element, shape.edgeEnd(edge, 1));
            Vec3 chord = mesh.position(b)
                    .minus(mesh.position(a))
                    .plus(at.finite() ? at.translation(b).minus(at.translation(a)) : Vec3.ZERO);
            Vec3 relative = Vec3.of(motion, Model.freedom(b, 0)).minus(Vec3.of(motion, Model.freedom(a, 0)));
            if (chord.norm() > 0) {
                largest = largest.max(new EdgeMotion(
                        relative.across(chord.unit()).norm() / chord.norm(),
                        Math.abs(relative.dot(chord.unit())) / chord.norm()));
            }
        }
        return largest;
    }

    private EdgeMotion max(EdgeMotion other) {
        return new EdgeMotion(Math.max(turn, other.turn), Math.max(stretch, other.stretch));
    }

    public double largest() {
        return Math.max(turn, stretch);
    }

    EdgeMotion times(double factor) {
        return new EdgeMotion(factor * turn, factor * stretch);
    }

    EdgeMotion over(double divisor) {
        return new EdgeMotion(turn / divisor, stretch / divisor);
    }
}
