package org.femadvisor.fem.mesh;

import org.femadvisor.fem.algebra.Vec3;

/**
 * A shape's functions at one point of its reference cell.
 *
 * @param derivatives by reference axis, then by node
 */
public record ShapePoint(Vec3 natural, double weight, double[] values, double[][] derivatives) {
    /** The point in space, given the nodes' coordinates as x, y, z triples. */
    public Vec3 position(double[] coordinates) {
        return combine(values, coordinates);
    }

    public Vec3 tangent(int axis, double[] coordinates) {
        return combine(derivatives[axis], coordinates);
    }

    /** The inward normal of a face, or of an edge in the x-y plane, as long as the local stretch of area. */
    public Vec3 normal(double[] coordinates) {
        return derivatives.length == 1
                ? Vec3.axis(2).cross(tangent(0, coordinates))
                : tangent(0, coordinates).cross(tangent(1, coordinates));
    }

    /** This point of a surface, or the centre in place of a corner that has collapsed. */
    public ShapePoint orCentre(Shape shape, double[] coordinates) {
        ShapePoint centre = Quadrature.of(shape, 1).get(0);
        Vec3 normal = centre.normal(coordinates);
        return normal(coordinates).dot(normal) > 1e-6 * normal.dot(normal) ? this : centre;
    }

    /** The Jacobian determinant of a solid, or of a cell in the x-y plane. */
    public double jacobian(double[] coordinates) {
        return normal(coordinates).dot(derivatives.length == 3 ? tangent(2, coordinates) : Vec3.axis(2));
    }

    /** The local stretch of length, area or volume, whichever way the cell lies. */
    public double measure(double[] coordinates) {
        return switch (derivatives.length) {
            case 1 -> tangent(0, coordinates).norm();
            case 2 -> normal(coordinates).norm();
            default -> Math.abs(jacobian(coordinates));
        };
    }

    private static Vec3 combine(double[] weights, double[] coordinates) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int node = 0; node < weights.length; node++) {
            x += weights[node] * coordinates[3 * node];
            y += weights[node] * coordinates[3 * node + 1];
            z += weights[node] * coordinates[3 * node + 2];
        }
        return new Vec3(x, y, z);
    }
}
