package org.femadvisor.fem.contact;

import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Model;

/**
 * A slave node's view of the master surface. Its clearance is {@code normal . sum(weights x) - offset}.
 *
 * @param weights positive on the slave side and negative on the master's; they sum to zero
 * @param normal out of the master
 * @param size the diameter of the faces there
 */
public record NodalGap(int slave, int[] nodes, double[] weights, Vec3 normal, double offset, double area, double size) {
    /** The slave's motion against the master. */
    Vec3 relative(double[] motion) {
        double[] sum = new double[3];
        for (int a = 0; a < nodes.length; a++) {
            for (int k = 0; k < 3; k++) {
                sum[k] += weights[a] * motion[Model.freedom(nodes[a], k)];
            }
        }
        return Vec3.of(sum, 0);
    }

    /** The clearance of the undeformed model is part of the offset, which keeps the digits of small motions. */
    public double clearance(double[] displacement) {
        return normal.dot(relative(displacement)) - offset;
    }

    int[] freedoms() {
        return Model.translations(nodes);
    }
}
