package org.femadvisor.fem.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.femadvisor.fem.algebra.Vec3;
import org.jspecify.annotations.Nullable;

/** What lies across a beam's line or a shell's surface. */
public sealed interface CrossSection {
    /** A point of a beam's profile along its axes 1 and 2, with its share of the area. */
    record Fibre(double first, double second, double area) {}

    /** What fills an outline. */
    enum Form {
        RECTANGLE,
        ELLIPSE,
        /** A pipe's or a box's walls. */
        HOLLOW
    }

    /** A section's extents along axes 1 and 2, and where their middle lies on them. */
    record Outline(Form form, double width, double height, double first, double second) {
        public Outline moved(double alongFirst, double alongSecond) {
            return new Outline(form, width, height, first + alongFirst, second + alongSecond);
        }
    }

    /**
     * A beam's profile.
     *
     * @param direction towards axis 1; axis 2 is the tangent times axis 1
     * @param shearCentre along axes 1 and 2, as x and y
     * @param shearAreas along axes 1 and 2
     * @param warpingConstant of an open profile, which the elements leave out
     * @param torsionArm the peak shear strain per twist
     * @param outline null for a flanged or general profile
     */
    record Profile(
            List<Fibre> fibres,
            Vec3 direction,
            Vec3 shearCentre,
            double[] shearAreas,
            double torsionConstant,
            double warpingConstant,
            double torsionArm,
            @Nullable Outline outline)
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

        /** The width on which CalculiX lets a pressure along an axis act. Of an ellipse it loads a quarter of the outline. */
        public double loadedWidth(int axis) {
            DoubleSummaryStatistics reach = fibres.stream()
                    .mapToDouble(fibre -> axis == 0 ? fibre.second() : fibre.first())
                    .summaryStatistics();
            return (reach.getMax() - reach.getMin())
                    * (outline != null && outline.form() == Form.ELLIPSE ? Math.sqrt(0.5) : 1);
        }

        /** The length over which held warping dies away, for Poisson's ratio 0.3. */
        public double warpingLength() {
            return Math.sqrt(2.6 * Math.max(0, warpingConstant) / torsionConstant);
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
                    shearCentre.plus(new Vec3(first, second, 0)),
                    shearAreas,
                    torsionConstant,
                    warpingConstant,
                    torsionArm,
                    outline == null ? null : outline.moved(first, second));
        }

        /**
         * As stiff in shear and torsion as one quadratic brick makes it. That can warp only as an ellipse does, whatever
         * the profile.
         */
        public Profile asOneBrick() {
            double torsion = 4 * inertia(0) * inertia(1) / (inertia(0) + inertia(1));
            return new Profile(
                    fibres,
                    direction,
                    new Vec3(centroid(0), centroid(1), 0),
                    new double[] {area(), area()},
                    torsion,
                    0,
                    torsionArm,
                    outline);
        }
    }

    /** One layer: its share of the thickness, and its material's axes, turned by an angle about the normal. */
    record Layer(double share, Material material, @Nullable Frame orientation, double angle) {
        /** The projection on the shell of an axis of its orientation, or of x. If that is the normal, the axis before it serves. */
        public Vec3 firstAxis(Vec3 point, Vec3 normal) {
            Vec3[] axes = orientation == null
                    ? new Vec3[] {Vec3.axis(0), Vec3.axis(1), Vec3.axis(2)}
                    : orientation.axesAt(point);
            int projected = orientation == null ? 0 : orientation.projected();
            return axes[axes[projected].across(normal).norm() > 2e-3 ? projected : (projected + 2) % 3]
                    .across(normal)
                    .unit()
                    .rotated(normal.times(angle));
        }
    }

    /**
     * A shell's layers from the bottom up.
     *
     * @param offset of the nodes above the mid-surface, in thicknesses
     * @param thicknesses of the nodes that have their own
     */
    record Layup(List<Layer> layers, double offset, Map<Integer, Double> thicknesses) implements CrossSection {}
}
