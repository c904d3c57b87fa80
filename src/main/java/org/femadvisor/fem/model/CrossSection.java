package org.femadvisor.fem.model;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.femadvisor.fem.algebra.Vec3;
import org.jspecify.annotations.Nullable;

/** What lies across a beam's line or a shell's surface. */
public sealed interface CrossSection {
    /** A point of a beam's profile along its axes 1 and 2, with its share of the area. */
    record Fibre(double first, double second, double area) {}

    /**
     * A beam's profile. Its shear centre is taken to be its centroid.
     *
     * @param direction towards axis 1; axis 2 is the tangent times axis 1
     * @param shearAreas along axes 1 and 2
     * @param torsionArm the peak shear strain per twist
     */
    record Profile(List<Fibre> fibres, Vec3 direction, double[] shearAreas, double torsionConstant, double torsionArm)
            implements CrossSection {
        public double integral(ToDoubleFunction<Fibre> field) {
            return fibres.stream()
                    .mapToDouble(fibre -> fibre.area() * field.applyAsDouble(fibre))
                    .sum();
        }

        public double area() {
            return integral(fibre -> 1);
        }

        public double centroid(int axis) {
            return integral(fibre -> axis == 0 ? fibre.first() : fibre.second()) / area();
        }

        /** The second moment about the centroid, of the distance along an axis. */
        public double inertia(int axis) {
            double centre = centroid(axis);
            return integral(fibre -> Math.pow((axis == 0 ? fibre.first() : fibre.second()) - centre, 2));
        }

        /** That of the rectangle which bends as the stiffer direction does. */
        public double depth() {
            return Math.sqrt(12 * Math.max(inertia(0), inertia(1)) / area());
        }

        public Profile placed(Vec3 towards, double first, double second) {
            return new Profile(
                    fibres.stream()
                            .map(fibre -> new Fibre(fibre.first() + first, fibre.second() + second, fibre.area()))
                            .toList(),
                    towards,
                    shearAreas,
                    torsionConstant,
                    torsionArm);
        }
    }

    /** One layer: its share of the thickness, and its material's axes, turned by an angle about the normal. */
    record Layer(double share, Material material, @Nullable Frame orientation, double angle) {}

    /**
     * A shell's layers from the bottom up.
     *
     * @param offset of the nodes above the mid-surface, in thicknesses
     * @param thicknesses of the nodes that have their own
     */
    record Layup(List<Layer> layers, double offset, Map<Integer, Double> thicknesses) implements CrossSection {}
}
