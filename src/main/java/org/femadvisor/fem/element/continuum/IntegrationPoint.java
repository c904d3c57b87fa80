package org.femadvisor.fem.element.continuum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.ShapePoint;

/**
 * The geometry of one integration point of a continuum element.
 *
 * @param gradients of the basis functions, followed by those of any incompatible modes
 * @param hoop each function over the radius; zero unless the element is axisymmetric
 */
record IntegrationPoint(Vec3 position, double volume, Vec3[] gradients, double[] hoop) {
    /** The points of an element, for a rule of its element type. */
    static List<IntegrationPoint> of(ElementData data, List<ShapePoint> nodalRule) {
        double[] coordinates = data.cell().coordinates();
        boolean ring = data.type().family() == Family.AXISYMMETRIC;
        List<ShapePoint> rule = data.cell().points(nodalRule);
        List<IntegrationPoint> points = new ArrayList<>(rule.size());
        for (ShapePoint point : rule) {
            Vec3 position = point.position(coordinates);
            double volume =
                    point.weight() * point.jacobian(coordinates) * data.model().breadth(data.element(), position);
            points.add(new IntegrationPoint(
                    position,
                    volume,
                    gradients(point, coordinates),
                    Vectors.scaled(ring ? 1 / position.x() : 0, point.values())));
        }
        return points;
    }

    private static Vec3[] gradients(ShapePoint point, double[] coordinates) {
        Vec3[] dual = dualBase(point, coordinates);
        double[][] derivatives = point.derivatives();
        Vec3[] gradients = new Vec3[point.values().length];
        for (int a = 0; a < gradients.length; a++) {
            Vec3 inPlane = dual[0].times(derivatives[0][a]).plus(dual[1].times(derivatives[1][a]));
            gradients[a] = dual.length == 2 ? inPlane : inPlane.plus(dual[2].times(derivatives[2][a]));
        }
        return gradients;
    }

    /** The gradients of the reference coordinates. */
    static Vec3[] dualBase(ShapePoint point, double[] coordinates) {
        boolean solid = point.derivatives().length == 3;
        Vec3 a = point.tangent(0, coordinates);
        Vec3 b = point.tangent(1, coordinates);
        Vec3 c = solid ? point.tangent(2, coordinates) : Vec3.axis(2);
        double inverse = 1 / a.cross(b).dot(c);
        Vec3[] dual = {
            b.cross(c).times(inverse), c.cross(a).times(inverse), a.cross(b).times(inverse)
        };
        return solid ? dual : Arrays.copyOf(dual, 2);
    }

    /** Adds the initial stress stiffness {@code factor * grad(du) . S grad(Du)}. */
    void addStressStiffness(DMatrixRMaj stiffness, double factor, double[] stress) {
        int count = gradients.length;
        int dimension = stiffness.numRows / count;
        for (int a = 0; a < count; a++) {
            Vec3 traction = Voigt.apply(stress, gradients[a]).times(factor);
            for (int b = 0; b < count; b++) {
                double value = traction.dot(gradients[b]);
                int corner = dimension * (a * stiffness.numCols + b);
                stiffness.data[corner] += factor * stress[2] * hoop[a] * hoop[b];
                for (int k = 0; k < dimension; k++) {
                    stiffness.data[corner + k * (stiffness.numCols + 1)] += value;
                }
            }
        }
    }
}
