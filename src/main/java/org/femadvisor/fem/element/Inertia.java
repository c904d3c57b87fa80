package org.femadvisor.fem.element;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Table;
import org.femadvisor.fem.space.Cell;
import org.jspecify.annotations.Nullable;

/** The consistent mass of elements whose nodes only translate. */
public final class Inertia {
    private Inertia() {}

    /** The density at the element's initial temperature; zero without one. */
    public static double density(Model model, int element) {
        return density(model, element, model.material(element));
    }

    public static double density(Model model, int element, @Nullable Material material) {
        Table density = material == null ? null : material.density();
        if (density == null) {
            return 0;
        }
        double[] temperatures =
                Dense.gather(model.initialTemperatures(), model.mesh().nodes(element));
        Arrays.setAll(temperatures, k -> Double.isNaN(temperatures[k]) ? 0 : temperatures[k]);
        return density.at(mean(temperatures))[0];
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

    /** The mass matrix by the rule for masses. */
    public static DMatrixRMaj mass(Model model, Cell cell) {
        return mass(model, cell, model.mesh().type(cell.element()).massPoints());
    }

    public static DMatrixRMaj mass(Model model, Cell cell, List<ShapePoint> nodalRule) {
        int components = Integer.bitCount(model.mesh().family(cell.element()).freedoms());
        return spread(integral(model, cell, nodalRule, ShapePoint::values), CommonOps_DDRM.identity(components));
    }

    /** The integral of density times N_a N_b, for the functions N that are given at each point. */
    public static DMatrixRMaj integral(
            Model model, Cell cell, List<ShapePoint> nodalRule, Function<ShapePoint, double[]> functions) {
        List<ShapePoint> points = cell.points(nodalRule);
        double[] coordinates = cell.coordinates();
        double density = density(model, cell.element());
        int size = functions.apply(points.get(0)).length;
        DMatrixRMaj integral = new DMatrixRMaj(size, size);
        for (ShapePoint point : points) {
            double mass = density
                    * point.weight()
                    * point.measure(coordinates)
                    * model.breadth(cell.element(), point.position(coordinates));
            double[] values = functions.apply(point);
            Dense.addOuter(integral, mass, values, values);
        }
        return integral;
    }

    /** Such an integral, spread over the components of each function by a small matrix. */
    public static DMatrixRMaj spread(DMatrixRMaj integral, DMatrixRMaj components) {
        return CommonOps_DDRM.kron(integral, components, null);
    }
}
