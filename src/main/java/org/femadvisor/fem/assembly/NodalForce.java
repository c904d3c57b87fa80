package org.femadvisor.fem.assembly;

import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Field;
import org.femadvisor.fem.space.Space;
import org.jspecify.annotations.Nullable;

/** A force or moment at a node, along a direction of the node's own coordinate system. */
record NodalForce(Space space, Load.Force load) implements MechanicalLoad {
    @Override
    public void addForces(double[] forces, double magnitude, @Nullable Configuration state) {
        if (load.direction() < Model.FREEDOMS) {
            Field field = load.direction() < 3 ? Field.DISPLACEMENT : Field.ROTATION;
            Vec3 force = space.model().direction(load.node(), load.direction()).times(magnitude);
            Dense.scatter(forces, space.motion().of(new int[] {load.node()}, field), force.toArray());
        }
    }
}
