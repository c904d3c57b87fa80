package org.femadvisor.fem.element;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Table;
import org.jspecify.annotations.Nullable;

/** The consistent mass of elements whose nodes only translate. */
public final class Inertia {
    private Inertia() {}

    /** The density at the element's initial temperature; zero without one. */
    public static double density(Model model, int element) {
        return density(model, element, model.material(element));
    }

    static double density(Model model, int element, @Nullable Material material) {
        Table density = material == null ? null : material.density();
        return density == null
                ? 0
                : density.at(mean(
                        Elements.initialTemperatures(model, model.mesh().nodes(element))))[0];
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }

    /** The density at some temperatures of all nodes over the initial one. It is 1 in a model whose mass is conserved. */
    public static double densityRatio(Model model, int element, double[] temperatures) {
        Material material = model.material(element);
        Table density = material == null ? null : material.density();
        if (density == null
                || density.rows().length == 1
                || !model.physics().methods().densityFollowsTemperature()) {
            return 1;
        }
        double initial = density(model, element);
        return initial > 0
                ? density.at(mean(Dense.gather(temperatures, model.mesh().nodes(element))))[0] / initial
                : 1;
    }

    /** The integral of density times N_a N_b, spread over the components of each node by a small matrix. */
    public static DMatrixRMaj mass(Model model, int element, DMatrixRMaj components) {
        return CommonOps_DDRM.kron(
                integral(model, element, model.mesh().type(element).massPoints(), 0), components, null);
    }

    /** With the incompatible modes, which carry the curvature between the nodes of a bent element. */
    static DMatrixRMaj massWithModes(Model model, int element) {
        Shape shape = model.mesh().type(element).shape();
        return CommonOps_DDRM.kron(
                integral(model, element, Quadrature.of(shape, 3), shape.dimension()),
                CommonOps_DDRM.identity(shape.dimension()),
                null);
    }

    private static DMatrixRMaj integral(Model model, int element, List<ShapePoint> rule, int modes) {
        int[] nodes = model.mesh().nodes(element);
        double[] coordinates = model.mesh().coordinates(nodes);
        double density = density(model, element);
        DMatrixRMaj scalar = new DMatrixRMaj(nodes.length + modes, nodes.length + modes);
        for (ShapePoint point : rule) {
            double[] values = Arrays.copyOf(point.values(), nodes.length + modes);
            for (int axis = 0; axis < modes; axis++) {
                values[nodes.length + axis] = 1 - Math.pow(point.natural().get(axis), 2);
            }
            Dense.addOuter(
                    scalar,
                    density
                            * point.weight()
                            * point.measure(coordinates)
                            * model.breadth(element, point.position(coordinates)),
                    values,
                    values);
        }
        return scalar;
    }

    static DMatrixRMaj mass(Model model, int element) {
        return mass(model, element, model.mesh().type(element).massPoints());
    }

    static DMatrixRMaj mass(Model model, int element, List<ShapePoint> rule) {
        return CommonOps_DDRM.kron(
                integral(model, element, rule, 0),
                CommonOps_DDRM.identity(
                        Integer.bitCount(model.mesh().family(element).freedoms())),
                null);
    }
}
