package org.femadvisor.fem.assembly;

import org.femadvisor.fem.algebra.Vec3;

/** Finite rotations, given as rotation vectors. */
public final class Rotations {
    private Rotations() {}

    /** The spin in space that a change of one component of the rotation vector causes. */
    public static Vec3 spin(Vec3 rotation, int component) {
        double angle = rotation.norm();
        double square = angle * angle;
        double first = angle < 1e-3 ? 0.5 - square / 24 : (1 - Math.cos(angle)) / square;
        double second = angle < 1e-3 ? 1.0 / 6 - square / 120 : (angle - Math.sin(angle)) / (square * angle);
        Vec3 turned = rotation.cross(Vec3.axis(component));
        return Vec3.axis(component)
                .plus(turned.times(first))
                .plus(rotation.cross(turned).times(second));
    }
}
