package org.femadvisor.fem.element.continuum;

import org.femadvisor.fem.space.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Model;

/**
 * The geometry of one integration point of a continuum element.
 *
 * @param gradients of the shape functions, followed by those of any incompatible modes
 * @param hoop each function over the radius; zero unless the element is axisymmetric
 */
record IntegrationPoint(Vec3 position, double volume, Vec3[] gradients, double[] hoop) {
    /** The points of an element under its formulation. */
    static List<IntegrationPoint> of(Model model, Cell cell, ElementType type) {
 double[] coordinates = cell.coordinates();
        boolean uniform =
                type.formulation() == Formulation.REDUCED && !type.shape().quadratic();
        List<ShapePoint> rule = cell.points(uniform ? Quadrature.full(type.shape()) : type.integrationPoints());
        List<IntegrationPoint> samples = new ArrayList<>(rule.size());
        for (ShapePoint point : rule) {
            Vec3[] dual = dualBase(point, coordinates);
            Vec3[] gradients = new Vec3[point.values().length];
            for (int node = 0; node < gradients.length; node++) {
                Vec3 gradient =
                        dual[0].times(point.derivatives()[0][node]).plus(dual[1].times(point.derivatives()[1][node]));
                gradients[node] =
                        dual.length == 2 ? gradient : gradient.plus(dual[2].times(point.derivatives()[2][node]));
            }
            Vec3 position = point.position(coordinates);
            samples.add(new IntegrationPoint(
                    position,
                    point.weight() * point.jacobian(coordinates) * model.breadth(cell.element(), position),
                    gradients,
                    Vectors.scaled(type.family() == Family.AXISYMMETRIC ? 1 / position.x() : 0, point.values())));
        }
        if (uniform) {
            return List.of(mean(samples));
        }
        return type.formulation() == Formulation.INCOMPATIBLE
                ? withModes(samples, rule, type.shape(), coordinates)
                : samples;
    }

    /** The gradients of the reference coordinates. */
    private static Vec3[] dualBase(ShapePoint point, double[] coordinates) {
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

    /** Flanagan and Belytschko's uniform gradient, with which one point passes the patch test on any brick. */
    private static IntegrationPoint mean(List<IntegrationPoint> samples) {
        double volume = samples.stream().mapToDouble(IntegrationPoint::volume).sum();
        Vec3 position = Vec3.ZERO;
        Vec3[] gradients = new Vec3[samples.get(0).hoop.length];
        Arrays.fill(gradients, Vec3.ZERO);
        double[] hoop = new double[gradients.length];
        for (IntegrationPoint sample : samples) {
            double share = sample.volume / volume;
            position = position.plus(sample.position.times(share));
            Vectors.add(hoop, share, sample.hoop);
            Arrays.setAll(gradients, node -> gradients[node].plus(sample.gradients[node].times(share)));
        }
        return new IntegrationPoint(position, volume, gradients, hoop);
    }

    /**
     * Adds the modes 1 - xi^2 with Taylor's correction: gradients taken at the centre and weighted so that they
     * integrate to zero (Taylor, Beresford and Wilson, IJNME 10, 1976).
     */
    private static List<IntegrationPoint> withModes(
            List<IntegrationPoint> samples, List<ShapePoint> rule, Shape shape, double[] coordinates) {
        Vec3[] dual = dualBase(Quadrature.of(shape, 1).get(0), coordinates);
        double meanVolume =
                samples.stream().mapToDouble(IntegrationPoint::volume).average().orElseThrow();
        return IntStream.range(0, samples.size())
                .mapToObj(p -> {
                    IntegrationPoint sample = samples.get(p);
                    Vec3[] gradients = Arrays.copyOf(sample.gradients, shape.nodeCount() + dual.length);
                    for (int axis = 0; axis < dual.length; axis++) {
                        gradients[shape.nodeCount() + axis] =
                                dual[axis].times(-2 * rule.get(p).natural().get(axis) * meanVolume / sample.volume);
                    }
                    return new IntegrationPoint(
                            sample.position, sample.volume, gradients, Arrays.copyOf(sample.hoop, gradients.length));
                })
                .toList();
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
