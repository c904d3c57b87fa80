package org.femadvisor.fem.element.structural;

import java.util.Arrays;
import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Model;

/** The geometry of one shell element, with a thickness and its own normal at each node. */
record ShellSurface(
        double[] coordinates, double[] thicknesses, List<ShapePoint> atNodes, Vec3[] normals, ShapePoint centre) {
    static ShellSurface of(Model model, int element, CrossSection.Layup layup) {
        Shape shape = model.mesh().type(element).shape();
        int[] nodes = model.mesh().nodes(element);
        double[] coordinates = model.mesh().coordinates(nodes);
        List<ShapePoint> atNodes = Quadrature.atNodes(shape);
        return new ShellSurface(
                coordinates,
                Arrays.stream(nodes)
                        .mapToDouble(node -> layup.thicknesses().getOrDefault(node, model.breadth(element, Vec3.ZERO)))
                        .toArray(),
                atNodes,
                atNodes.stream()
                        .map(point -> point.orCentre(shape, coordinates)
                                .normal(coordinates)
                                .unit())
                        .toArray(Vec3[]::new),
                Quadrature.of(shape, 1).get(0));
    }

    double area() {
        return centre.weight() * centre.measure(coordinates);
    }

    double thickness(ShapePoint point) {
        return Vectors.dot(point.values(), thicknesses);
    }

    /** A frame whose first axis follows the element's first direction. */
    Vec3[] frame(ShapePoint point) {
        Vec3 normal = point.normal(coordinates).unit();
        Vec3 first = centre.tangent(0, coordinates).across(normal).unit();
        return new Vec3[] {first, normal.cross(first), normal};
    }

    /** The natural components of a direction in the surface. */
    Vec3 natural(ShapePoint point, Vec3 direction) {
        Vec3 normal = point.normal(coordinates);
        return new Vec3(
                        direction.cross(point.tangent(1, coordinates)).dot(normal),
                        point.tangent(0, coordinates).cross(direction).dot(normal),
                        0)
                .times(1 / normal.dot(normal));
    }

    static double[] slopes(ShapePoint point, Vec3 natural) {
        return Vectors.plus(Vectors.scaled(natural.x(), point.derivatives()[0]), natural.y(), point.derivatives()[1]);
    }

    double[] tangent(ShapePoint point, Vec3 direction) {
        return Strain.positions(slopes(point, natural(point, direction)));
    }

    double[] director(double[] weights) {
        return Strain.turned(weights, node -> normals[node]);
    }
}
