package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Spectrum;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.space.Freedoms;

/**
 * Nodes that can only move as one rigid piece, with the motions that their freedoms can show. Each motion is scaled to
 * move the nodes by about one, so that ranks do not depend on units or slenderness.
 *
 * @param modes each a translation of the centre followed by a rotation
 */
record Cluster(int[] nodes, Vec3 centre, double radius, List<double[]> modes) {
    /**
     * Finds the motions.
     *
     * @param ring whether the piece is axisymmetric, and so can only slide along y
     * @param length the size by which a single node's rotations are scaled
     */
    static Cluster of(Mesh mesh, Freedoms freedoms, int[] nodes, boolean ring, double length) {
        Vec3 centre = mesh.centre(nodes);
        double radius = mesh.radius(nodes) > 0 ? mesh.radius(nodes) : length;
        if (ring) {
            return new Cluster(nodes, centre, radius, List.of(new double[] {0, 1, 0, 0, 0, 0}));
        }
        DMatrixRMaj gram = new DMatrixRMaj(6, 6);
        for (int node : nodes) {
            Vec3 arm = mesh.position(node).minus(centre).times(1 / radius);
            for (int direction = 0; direction < Model.FREEDOMS; direction++) {
                if (freedoms.has(node, direction)) {
                    Dense.addOuter(gram, 1.0 / nodes.length, shape(arm, direction), shape(arm, direction));
                }
            }
        }
        Spectrum spectrum = Spectrum.of(gram);
        List<double[]> modes = new ArrayList<>();
        for (int k = 0; k < 6; k++) {
            if (spectrum.values()[k] > 1e-11) {
                double[] mode = Vectors.scaled(1 / Math.sqrt(spectrum.values()[k]), spectrum.vectors()[k]);
                Arrays.setAll(mode, i -> i < 3 ? mode[i] : mode[i] / radius);
                modes.add(mode);
            }
        }
        return new Cluster(nodes, centre, radius, modes);
    }

    /** What each of the six plain rigid motions does to one freedom at the end of an arm. */
    private static double[] shape(Vec3 arm, int direction) {
        double[] shape = new double[6];
        shape[direction] = 1;
        if (direction < 3) {
            System.arraycopy(arm.cross(Vec3.axis(direction)).toArray(), 0, shape, 3, 3);
        }
        return shape;
    }

    /** What each mode does to one freedom at a point. */
    double[] at(Vec3 point, int direction) {
        double[] shape = shape(point.minus(centre), direction);
        double[] values = new double[modes.size()];
        Arrays.setAll(values, k -> Vectors.dot(modes.get(k), shape));
        return values;
    }
}
