package org.femadvisor.fem.post;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Sweep;
import org.femadvisor.fem.element.Extrapolation;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.solver.Solution;

/**
 * Element results carried to the nodes and averaged over the elements that meet there.
 *
 * @param stress six components for each node
 * @param strain six tensor components for each node
 */
public record NodalFields(double[] stress, double[] strain, double[] plasticStrain) {
    private static final int COLUMNS = 13;

    static NodalFields of(Snapshot snapshot) {
        Solution solution = snapshot.solution();
        Mesh mesh = solution.model().mesh();
        NodalFields sums = new NodalFields(
                new double[6 * mesh.nodeCount()], new double[6 * mesh.nodeCount()], new double[mesh.nodeCount()]);
        int[] count = new int[mesh.nodeCount()];
        Sweep.over(
                solution.elements().active(),
                element -> atNodes(solution, snapshot.points(element), element),
                (element, values) -> {
                    for (int a = 0; a < values.numRows; a++) {
                        int node = mesh.node(element, a);
                        count[node]++;
                        for (int k = 0; k < 6; k++) {
                            sums.stress[6 * node + k] += (values.get(a, k) - sums.stress[6 * node + k]) / count[node];
                            sums.strain[6 * node + k] += (values.get(a, 6 + k) * (k < 3 ? 1 : 0.5)
                                            - sums.strain[6 * node + k])
                                    / count[node];
                        }
                        sums.plasticStrain[node] +=
                                (Math.max(0, values.get(a, 12)) - sums.plasticStrain[node]) / count[node];
                    }
                });
        return sums;
    }

    /** A beam or shell shows its most stressed fibre or surface. */
    private static DMatrixRMaj atNodes(Solution solution, List<PointResult> all, int element) {
        List<ShapePoint> rule = solution.elements().rule(element);
        int across = Math.max(1, all.size() / Math.max(1, rule.size()));
        int worst = across == 1
                ? 0
                : IntStream.range(0, all.size())
                                .boxed()
                                .max(Comparator.comparingDouble(
                                        p -> Voigt.vonMises(all.get(p).stress())))
                                .orElse(0)
                        % across;
        List<PointResult> points = across == 1
                ? all
                : IntStream.range(0, rule.size())
                        .mapToObj(p -> all.get(p * across + worst))
                        .toList();
        DMatrixRMaj values = new DMatrixRMaj(points.size(), COLUMNS);
        for (int p = 0; p < points.size(); p++) {
            System.arraycopy(points.get(p).stress(), 0, values.data, COLUMNS * p, 6);
            System.arraycopy(points.get(p).strain(), 0, values.data, COLUMNS * p + 6, 6);
            values.set(p, 12, points.get(p).plasticStrain());
        }
        ElementType type = solution.elements().type(element);
        return points.isEmpty() ? values : Dense.product(Extrapolation.of(type.shape(), rule), values);
    }

    public double vonMises(int node) {
        return Voigt.vonMises(Arrays.copyOfRange(stress, 6 * node, 6 * node + 6));
    }
}
