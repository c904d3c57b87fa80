package org.femadvisor.fem.assembly;

import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;

/**
 * The stiffness that the forces on the nodes of rigid bodies and couplings give their finite rotation: the second
 * derivative of sum f . R r. It needs those forces, so it comes after the elements and the loads.
 */
public record RigidLinks(Model model) implements Contribution {
    /** The angle of the central differences. */
    private static final double NUDGE = 1e-5;

    @Override
    public Stream<int[]> couplings() {
        return model.constraints(Constraint.Rigid.class).stream().map(RigidLinks::rotations);
    }

    private static int[] rotations(Constraint.Rigid rigid) {
        int first = rigid.rotationFreedom();
        return new int[] {first, first + 1, first + 2};
    }

    @Override
    public void addTo(Assembly sum) {
        Stiffness stiffness = sum.stiffness();
        if (stiffness != null && sum.state().finite()) {
            double[] carried = Vectors.plus(sum.resisting(), -1, sum.external());
            for (Constraint.Rigid rigid : model.constraints(Constraint.Rigid.class)) {
                stiffness.addUnsymmetric(
                        rotations(rigid), matrix(rigid, sum.state().displacement(), carried));
            }
        }
    }

    private DMatrixRMaj matrix(Constraint.Rigid rigid, double[] displacement, double[] forces) {
        Mesh mesh = model.mesh();
        DMatrixRMaj matrix = new DMatrixRMaj(3, 3);
        for (int column = 0; column < 3; column++) {
            for (int side = -1; side <= 1; side += 2) {
                Vec3 rotation = Vec3.of(displacement, rigid.rotationFreedom())
                        .plus(Vec3.axis(column).times(side * NUDGE));
                Vec3 moment = Vec3.ZERO;
                for (int node : rigid.nodes()) {
                    Vec3 arm = mesh.position(node).minus(mesh.position(rigid.reference()));
                    moment = moment.plus(arm.rotated(rotation).cross(Vec3.of(forces, Model.freedom(node, 0))));
                }
                for (int row = 0; row < 3; row++) {
                    matrix.add(row, column, side * rotation.spin(row).dot(moment) / (2 * NUDGE));
                }
            }
        }
        return matrix;
    }
}
