package org.femadvisor.format.inp.cards.definition;

import java.util.Optional;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Scope;

/** Reads the coordinate system on the first data line of *ORIENTATION or *TRANSFORM. */
final class Frames {
    private Frames() {}

    /**
     * From two points: on the first axis and in the plane of the first two, or both on a cylinder's axis. With {@code
     * takesOrigin}, a third point is the origin of a rectangular system.
     */
    static Optional<Frame> read(CardInput card, boolean cylindrical, boolean takesOrigin) {
        DataLine line = card.dataLine(0);
        line.atMost(9, 0);
        Scope scope = card.scope();
        Vec3 origin = line.vector(6);
        if (origin.norm() > 0 && (cylindrical || !takesOrigin)) {
            origin = Vec3.ZERO;
            if (cylindrical) {
                line.restWithoutEffect(6, "the third point", "two points give a cylinder's axis");
            } else {
                card.convention(line.place(), "origin-dropped", card.name());
            }
        }
        Vec3 a = line.vector(0).minus(origin);
        Vec3 b = line.vector(3).minus(origin);
        Vec3 third = cylindrical ? b.minus(a) : a.unit().cross(b.unit());
        if (third.norm() < 1e-12) {
            card.malformed(
                    line.place(),
                    "points that span no " + (cylindrical ? "axis" : "plane"),
                    "the coordinates of two points a and b");
            return Optional.empty();
        }
        return Optional.of(new Frame(
                cylindrical,
                cylindrical ? scope.point(a) : scope.direction(a),
                scope.direction(third.unit()),
                Vec3.ZERO));
    }
}
