package org.femadvisor.fem.assembly;

import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;

/** Finite rotations, given as rotation vectors. */
public final class Rotations {
    private Rotations() {}

    /** Adds the stiffness that the forces on a rigid link's nodes give its rotation: the second derivative of sum f . R r. */
    public static void addSwingStiffness(
            Stiffness stiffness, Mesh mesh, Constraint.Rigid rigid, double[] displacement, double[] forces) {
        int first = rigid.rotationFreedom();
        DMatrixRMaj matrix = new DMatrixRMaj(3, 3);
        for (int column = 0; column < 3; column++) {
            for (int side = -1; side <= 1; side += 2) {
                Vec3 rotation =
                        Vec3.of(displacement, first).plus(Vec3.axis(column).times(side * 1e-5));
                Vec3 moment = Vec3.ZERO;
                for (int node : rigid.nodes()) {
                    moment = moment.plus(mesh.position(node)
                            .minus(mesh.position(rigid.reference()))
                            .rotated(rotation)
                            .cross(Vec3.of(forces, Model.freedom(node, 0))));
                }
                for (int row = 0; row < 3; row++) {
                    matrix.add(row, column, side * rotation.spin(row).dot(moment) / 2e-5);
                }
            }
        }
        stiffness.addUnsymmetric(new int[] {first, first + 1, first + 2}, matrix);
    }
}
