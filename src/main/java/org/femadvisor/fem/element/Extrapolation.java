package org.femadvisor.fem.element;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.space.Cell;

/** Takes values from an element's integration points to its nodes, by a least-squares fit of its corner functions. */
public final class Extrapolation {
    private static final Map<Integer, DMatrixRMaj> FITS = new ConcurrentHashMap<>();

    private Extrapolation() {}

    /** A matrix with a row for each node and a column for each point. Callers must not change it. */
    public static DMatrixRMaj of(Shape shape, List<ShapePoint> rule) {
        return FITS.computeIfAbsent(10_000 * rule.size() + 4 * shape.nodeCount() + shape.dimension(), key -> {
            DMatrixRMaj roots = CommonOps_DDRM.diag(rule.stream()
                    .mapToDouble(point -> Math.sqrt(point.weight()))
                    .toArray());
            DMatrixRMaj atPoints = corners(shape, rule.stream().map(ShapePoint::natural));
            DMatrixRMaj atNodes =
                    corners(shape, IntStream.range(0, shape.nodeCount()).mapToObj(shape::node));
            return Dense.product(atNodes, Dense.product(Dense.pseudoInverse(Dense.product(roots, atPoints)), roots));
        });
    }

    private static DMatrixRMaj corners(Shape shape, Stream<Vec3> points) {
        return new DMatrixRMaj(
                points.map(point -> shape.linear().at(point, 0).values()).toArray(double[][]::new));
    }

    /**
     * Nodal temperatures at the integration points. A fully integrated box sees them one degree lower than its
     * displacements, as its strain is; otherwise a free body would show thermal stress.
     */
    public static double[] temperatures(ElementType type, Cell cell, double[] nodal) {
        Shape shape = type.shape();
        List<ShapePoint> rule = cell.points(type.integrationPoints());
        double[] values = new double[rule.size()];
        if (Vectors.largest(nodal) == 0) {
            return values;
        }
        double[] field = nodal;
        if (cell.nodal() && shape.box() && type.formulation() != Formulation.INCOMPATIBLE) {
            List<ShapePoint> coarse = type.with(Formulation.REDUCED).integrationPoints();
            field = Dense.times(
                    of(shape, coarse),
                    coarse.stream()
                            .mapToDouble(point -> Vectors.dot(point.values(), nodal))
                            .toArray());
        }
        for (int p = 0; p < values.length; p++) {
            values[p] = Vectors.dot(rule.get(p).values(), field);
        }
        return values;
    }
}
