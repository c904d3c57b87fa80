package org.femadvisor.format.inp.input;

import org.femadvisor.fem.algebra.Vec3;

/**
 * Where a card's names and coordinates live: the whole model, or an instance of a part that is shifted and then turned.
 *
 * @param prefix empty, or the instance's name with a full stop
 */
public record Scope(String prefix, Vec3 shift, Vec3 pivot, Vec3 rotation) {
    public static final Scope MODEL = new Scope("", Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);

    public Vec3 point(Vec3 local) {
        return rotation.norm() == 0
                ? local.plus(shift)
                : local.plus(shift).minus(pivot).rotated(rotation).plus(pivot);
    }

    public Vec3 direction(Vec3 local) {
        return local.rotated(rotation);
    }
}
