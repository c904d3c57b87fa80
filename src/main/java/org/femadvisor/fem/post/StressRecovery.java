package org.femadvisor.fem.post;

import com.carrotsearch.hppc.IntDoubleHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Incidence;
import org.femadvisor.fem.algebra.Sweep;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Extrapolation;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;

/** Smooth nodal stresses of some elements, from least-squares polynomials over the patch of each corner node. */
final class StressRecovery {
    /** A patch's fit has full weight at its own node and edges. At other nodes it only counts where no other fit does. */
    private static final double FAR_WEIGHT = 1e-4;

    private record SamplingPoint(Vec3 position, double[] stress) {}

    private record Fit(int node, double weight, double[] stress) {}

    /** The weighted mean of the fits at one node. */
    private static final class Mean {
        private final double[] sum = new double[6];
        private double weight;
    }

    private final Snapshot snapshot;
    private final Mesh mesh;
    private final int[] members;
    private final List<List<SamplingPoint>> samplingPoints;
    private final IntObjectHashMap<Mean> means = new IntObjectHashMap<>();

    StressRecovery(Snapshot snapshot, int[] members) {
        this.snapshot = snapshot;
        this.mesh = snapshot.solution().model().mesh();
        this.members = members;
        samplingPoints = Arrays.stream(members)
                .parallel()
                .mapToObj(this::superconvergent)
                .toList();
        for (int element : members) {
            DMatrixRMaj own = atNodes(element);
            for (int a = 0; a < own.numRows; a++) {
                add(new Fit(
                        mesh.node(element, a),
                        FAR_WEIGHT * FAR_WEIGHT * FAR_WEIGHT,
                        Arrays.copyOfRange(own.data, 6 * a, 6 * a + 6)));
            }
        }
        // The section's own nodes are counted, since a model may have thousands of small sections.
        int[] nodes = mesh.nodesOf(members);
        Incidence patches = Incidence.of(
                nodes.length,
                members.length,
                index -> Arrays.stream(
                                mesh.nodes(members[index]),
                                0,
                                mesh.type(members[index]).shape().cornerCount())
                        .map(node -> Arrays.binarySearch(nodes, node))
                        .toArray());
        int[] corners = IntStream.range(0, nodes.length)
                .filter(own -> patches.start()[own + 1] - patches.start()[own] > 1)
                .toArray();
        Sweep.over(corners, own -> patch(nodes[own], patches.at(own)), (own, fits) -> fits.forEach(this::add));
    }

    /** An element's own stress at its nodes. */
    DMatrixRMaj atNodes(int element) {
        ElementType type = snapshot.solution().elements().type(element);
        return Dense.product(
                Extrapolation.of(type.shape(), type.integrationPoints()),
                new DMatrixRMaj(snapshot.points(element).stream()
                        .map(PointResult::stress)
                        .toArray(double[][]::new)));
    }

    /** The stress where it is most accurate: at the points of the reduced rule of a box, and of the own rule otherwise. */
    private List<SamplingPoint> superconvergent(int element) {
        ElementType type = snapshot.solution().elements().type(element);
        double[] coordinates = mesh.coordinates(mesh.nodes(element));
        DMatrixRMaj nodal = atNodes(element);
        return (type.shape().box() ? type.with(Formulation.REDUCED) : type)
                .integrationPoints().stream()
                        .map(point -> new SamplingPoint(
                                point.position(coordinates), Dense.transposedTimes(nodal, point.values())))
                        .toList();
    }

    private void add(Fit fit) {
        if (!means.containsKey(fit.node())) {
            means.put(fit.node(), new Mean());
        }
        Mean mean = means.get(fit.node());
        Vectors.add(mean.sum, fit.weight(), fit.stress());
        mean.weight += fit.weight();
    }

    double[] at(int node) {
        return Vectors.scaled(1 / means.get(node).weight, means.get(node).sum);
    }

    private List<Fit> patch(int node, int[] around) {
        Shape shape = mesh.type(members[around[0]]).shape();
        List<SamplingPoint> samples = Arrays.stream(around)
                .boxed()
                .flatMap(index -> samplingPoints.get(index).stream())
                .toList();
        Vec3 centre = mesh.position(node);
        double size = samples.stream()
                .mapToDouble(sample -> sample.position().minus(centre).norm())
                .max()
                .orElse(1);
        Function<Vec3, double[]> basis = point -> monomials(point.minus(centre).times(1 / size), shape);
        int terms = basis.apply(centre).length;
        DMatrixRMaj gram = new DMatrixRMaj(terms, terms);
        DMatrixRMaj moments = new DMatrixRMaj(terms, 6);
        for (SamplingPoint sample : samples) {
            double[] values = basis.apply(sample.position());
            Dense.addOuter(gram, 1, values, values);
            Dense.addOuter(moments, 1, values, sample.stress());
        }
        DMatrixRMaj inverse = Dense.inverse(gram);
        // The first entry of the inverse says how much the fit magnifies noise at the node. It is large on a boundary.
        double magnification = inverse.get(0, 0) * samples.size();
        if (samples.size() <= terms
                || !(magnification > 0 && magnification < 1e3 && CommonOps_DDRM.trace(inverse) < 1e12)) {
            return List.of();
        }
        DMatrixRMaj coefficients = Dense.product(inverse, moments);
        double trust = magnification < (shape.quadratic() ? 5 : 1.6) ? 1 : FAR_WEIGHT * FAR_WEIGHT;
        IntDoubleHashMap weights = new IntDoubleHashMap();
        for (int index : around) {
            int[] nodes = mesh.nodes(members[index]);
            Shape own = mesh.type(members[index]).shape();
            for (int a = 0; a < nodes.length; a++) {
                int edge = a - own.cornerCount();
                boolean near = edge < 0
                        ? nodes[a] == node
                        : nodes[own.edgeEnd(edge, 0)] == node || nodes[own.edgeEnd(edge, 1)] == node;
                weights.put(
                        nodes[a],
                        trust
                                * (near
                                        ? 1
                                        : FAR_WEIGHT
                                                * Math.pow(
                                                        size
                                                                / (size
                                                                        + mesh.position(nodes[a])
                                                                                .minus(centre)
                                                                                .norm()),
                                                        4)));
            }
        }
        return Arrays.stream(weights.keys().toArray())
                .sorted()
                .mapToObj(other -> new Fit(
                        other,
                        weights.get(other),
                        Dense.transposedTimes(coefficients, basis.apply(mesh.position(other)))))
                .toList();
    }

    private static double[] monomials(Vec3 p, Shape shape) {
        if (shape.dimension() == 2) {
            return Arrays.copyOf(
                    new double[] {1, p.x(), p.y(), p.x() * p.x(), p.x() * p.y(), p.y() * p.y()},
                    shape.quadratic() ? 6 : 3);
        }
        return shape.quadratic()
                ? new double[] {
                    1,
                    p.x(),
                    p.y(),
                    p.z(),
                    p.x() * p.x(),
                    p.y() * p.y(),
                    p.z() * p.z(),
                    p.x() * p.y(),
                    p.x() * p.z(),
                    p.y() * p.z()
                }
                : new double[] {1, p.x(), p.y(), p.z()};
    }
}
