package org.femadvisor.fem.element.thermal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Table;
import org.femadvisor.fem.space.Cell;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;

/** An element as a conductor of heat. Lines and surfaces conduct along themselves, with one temperature across. */
public final class Conductor {
    /** The heat that flows out of the nodes into the element, with its derivative by their temperatures. */
    public record Flow(double[] heat, DMatrixRMaj tangent) {}

    private final Model model;
    private final int element;
    private final Cell cell;
    private final ElementType type;
    private final Material material;
    private final double[] coordinates;

    /** With the nodes where they are in a configuration. */
    public Conductor(Space space, int element, Configuration at) {
        model = space.model();
        cell = space.cell(element);
        this.element = element;
        type = model.mesh().type(element);
        material = Objects.requireNonNull(model.material(element));
        coordinates = at.coordinates(cell);
    }

    public static boolean conducts(Model model, int element) {
        Material material = model.material(element);
        return material != null
                && material.thermal().conductivity() != null
                && model.mesh().type(element).shape() != Shape.POINTS;
    }

    /** The freedoms of its temperatures. */
    public int[] freedoms() {
        return cell.functions();
    }

    private List<ShapePoint> rule() {
        return cell.points(
                type.shape().quadratic() && type.family().continuum()
                        ? type.integrationPoints()
                        : Quadrature.full(type.shape()));
    }

    private double volume(ShapePoint point, double[] at) {
        return point.weight() * point.measure(at) * model.breadth(element, point.position(at));
    }

    /** The gradients of the shape functions, as columns. */
    private DMatrixRMaj gradients(ShapePoint point) {
        DMatrixRMaj slopes = new DMatrixRMaj(point.derivatives());
        DMatrixRMaj tangents = Dense.product(slopes, DMatrixRMaj.wrap(slopes.numCols, 3, coordinates));
        DMatrixRMaj metric = CommonOps_DDRM.multTransB(tangents, tangents, null);
        return CommonOps_DDRM.multTransA(tangents, Dense.product(Dense.inverse(metric), slopes), null);
    }

    private DMatrixRMaj conductivity(ShapePoint point, double temperature) {
        double[] k = Objects.requireNonNull(material.thermal().conductivity()).at(temperature);
        DMatrixRMaj own = k.length < 6
                ? CommonOps_DDRM.diag(k[0], k[1 % k.length], k[2 % k.length])
                : new DMatrixRMaj(3, 3, true, k[0], k[3], k[4], k[3], k[1], k[5], k[4], k[5], k[2]);
        Frame frame = Objects.requireNonNull(model.section(element)).orientation();
        return frame == null
                ? own
                : Dense.congruent(
                        new DMatrixRMaj(Arrays.stream(frame.axesAt(point.position(coordinates)))
                                .map(Vec3::toArray)
                                .toArray(double[][]::new)),
                        own);
    }

    /** The heat flux at each integration point. */
    public List<double[]> fluxes(double[] temperatures) {
        return rule().stream()
                .map(point -> Vectors.scaled(
                        -1,
                        Dense.times(
                                conductivity(point, Vectors.dot(point.values(), temperatures)),
                                Dense.times(gradients(point), temperatures))))
                .toList();
    }

    /** Conduction, and by backward Euler's rule the heat stored since an earlier state. {@code inverseTime} is one over the time since. */
    public Flow flow(double[] temperatures, double[] earlier, double inverseTime) {
        Flow flow =
                new Flow(new double[temperatures.length], new DMatrixRMaj(temperatures.length, temperatures.length));
        for (ShapePoint point : rule()) {
            DMatrixRMaj gradients = gradients(point);
            Dense.addCongruent(
                    flow.tangent,
                    volume(point, coordinates),
                    gradients,
                    conductivity(point, Vectors.dot(point.values(), temperatures)));
        }
        Vectors.add(flow.heat, 1, Dense.times(flow.tangent, temperatures));
        if (inverseTime > 0) {
            DMatrixRMaj capacity = capacity(Vectors.scaled(0.5, Vectors.plus(temperatures, 1, earlier)));
            Vectors.add(flow.heat, inverseTime, Dense.times(capacity, Vectors.plus(temperatures, -1, earlier)));
            CommonOps_DDRM.addEquals(flow.tangent, inverseTime, capacity);
        }
        return flow;
    }

    private double storage(double temperature) {
        Table specific = material.thermal().specificHeat();
        Table density = material.density();
        // In a heat transfer step both solvers take the density at the present temperature.
        return specific == null || density == null ? 0 : density.at(temperature)[0] * specific.at(temperature)[0];
    }

    public boolean lumped() {
        return model.physics().methods().lumpedHeat() && cell.basis().degree() == 1;
    }

    private DMatrixRMaj capacity(double[] temperatures) {
        double[] initial = cell.coordinates();
        DMatrixRMaj capacity = new DMatrixRMaj(temperatures.length, temperatures.length);
        boolean atStressPoints =
                model.physics().methods().massAtStressPoints() && type.family().continuum();
        for (ShapePoint point : atStressPoints ? rule() : cell.points(type.massPoints())) {
            double heat = volume(point, initial) * storage(Vectors.dot(point.values(), temperatures));
            if (lumped()) {
                CommonOps_DDRM.addEquals(capacity, heat, CommonOps_DDRM.diag(point.values()));
            } else {
                Dense.addOuter(capacity, heat, point.values(), point.values());
            }
        }
        return capacity;
    }

    /** The integral of each basis function over the volume. */
    public double[] volumes() {
        double[] volumes = new double[cell.functions().length];
        cell.points(type.massPoints())
                .forEach(point -> Vectors.add(volumes, volume(point, coordinates), point.values()));
        return volumes;
    }

    /** The time that heat needs to cross the element: density, specific heat and its shortest edge squared over conductivity. */
    public double crossingTime(double temperature) {
        return storage(temperature)
                * Math.pow(model.mesh().shortestEdge(element), 2)
                / Vectors.largest(Objects.requireNonNull(material.thermal().conductivity())
                        .at(temperature));
    }
}
