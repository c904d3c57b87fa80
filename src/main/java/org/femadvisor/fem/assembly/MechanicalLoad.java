package org.femadvisor.fem.assembly;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;
import org.jspecify.annotations.Nullable;

/** One of a step's loads as forces on a space. */
interface MechanicalLoad {
    /** Adds its forces at a magnitude. They follow the deformation and the temperatures of a state, if one is given. */
    void addForces(double[] forces, double magnitude, @Nullable Configuration state);

    /** Hands over, matrix by matrix, how those forces fall as the model deforms. */
    default void stiffness(double magnitude, double[] displacement, BiConsumer<int[], DMatrixRMaj> sum) {}

    /** Empty for supports, temperatures and heat. */
    static Optional<MechanicalLoad> of(Space space, Load load) {
        if (load instanceof Load.Force force) {
            return Optional.of(new NodalForce(space, force));
        }
        if (load instanceof Load.OnFace onFace) {
            return Optional.of(new SurfaceLoad(space, onFace));
        }
        if (load instanceof Load.OnBeam onBeam) {
            return Optional.of(new BeamLoad(space, onBeam));
        }
        return load instanceof Load.OnBody onBody ? Optional.of(new BodyLoad(space, onBody)) : Optional.empty();
    }

    /** The displacements that a load follows, or null under small displacements. */
    static double @Nullable [] followed(@Nullable Configuration state) {
        return state != null && state.finite() ? state.displacement() : null;
    }

    /** Adds N_a f w for a force density f at a point of weight w. */
    static void spread(double[] forces, ShapePoint point, Vec3 density) {
        for (int k = 0; k < forces.length; k++) {
            forces[k] += density.get(k % 3) * point.values()[k / 3] * point.weight();
        }
    }
}
