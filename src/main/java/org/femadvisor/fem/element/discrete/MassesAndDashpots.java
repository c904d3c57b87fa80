package org.femadvisor.fem.element.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.LocalMatrix;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;

/** Point masses and dashpots, which have no stiffness. */
public final class MassesAndDashpots {
    private MassesAndDashpots() {}

    public static List<LocalMatrix> masses(Space space) {
        Model model = space.model();
        return IntStream.range(0, model.mesh().elementCount())
                .filter(element -> model.pointMass(element) > 0)
                .mapToObj(element -> new LocalMatrix(space.passiveFreedoms(element), CommonOps_DDRM.identity(3))
                        .scaled(model.pointMass(element)))
                .toList();
    }

    /** Their damping matrices. A dashpot along a line turns with it under large displacements. */
    public static List<LocalMatrix> dashpots(Space space, Configuration at) {
        Mesh mesh = space.model().mesh();
        List<LocalMatrix> matrices = new ArrayList<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            Section.SpringLaw law = space.model().dashpot(element);
            if (law != null) {
                int[] nodes = mesh.nodes(element);
                double[] operator = Arrays.copyOf(new double[] {1, -1}, nodes.length);
                if (law.directions().length == 0) {
                    Vec3 along = at.position(mesh, nodes[1])
                            .minus(at.position(mesh, nodes[0]))
                            .unit();
                    operator = SpringElongation.between(along, along);
                }
                DMatrixRMaj matrix = new DMatrixRMaj(operator.length, operator.length);
                Dense.addOuter(matrix, law.table().at(at.temperature()[nodes[0]])[0], operator, operator);
                matrices.add(new LocalMatrix(space.passiveFreedoms(element), matrix));
            }
        }
        return matrices;
    }
}
