package org.femadvisor.fem.assembly;

import java.util.function.BiConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.structural.StructuralLoads;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;
import org.jspecify.annotations.Nullable;

/** A load across a beam, which turns with it. */
record BeamLoad(Space space, Load.OnBeam load) implements MechanicalLoad {
    @Override
    public void addForces(double[] forces, double magnitude, @Nullable Configuration state) {
        if (StructuralLoads.acceptedBy(space.model(), load.element())) {
            double[] unit = StructuralLoads.forces(space.model(), load, MechanicalLoad.followed(state));
            Dense.scatter(forces, space.freedoms(load.element()), Vectors.scaled(magnitude, unit));
        }
    }

    @Override
    public void stiffness(double magnitude, double[] displacement, BiConsumer<int[], DMatrixRMaj> sum) {
        DMatrixRMaj matrix = StructuralLoads.stiffness(space.model(), load, displacement);
        CommonOps_DDRM.scale(magnitude, matrix);
        sum.accept(space.freedoms(load.element()), matrix);
    }
}
