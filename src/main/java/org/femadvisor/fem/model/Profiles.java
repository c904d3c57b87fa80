package org.femadvisor.fem.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/** The standard profiles. Simpson's rule puts fibres on their outlines, where the stress peaks. */
public final class Profiles {
    private static final double[] SIMPSON = {1 / 12.0, 4 / 12.0, 2 / 12.0, 4 / 12.0, 1 / 12.0};
    private static final int SPOKES = 16;

    private Profiles() {}

    /** A rectangle between two corners. */
    private record Part(double left, double bottom, double right, double top) {
        double width() {
            return right - left;
        }

        double height() {
            return top - bottom;
        }

        Stream<CrossSection.Fibre> fibres() {
            return IntStream.range(0, 25)
                    .mapToObj(k -> new CrossSection.Fibre(
                            left + width() * (k % 5) / 4,
                            bottom + height() * Math.floorDiv(k, 5) / 4,
                            width() * height() * SIMPSON[k % 5] * SIMPSON[k / 5]));
        }

        double thickness() {
            return Math.min(width(), height());
        }

        /** Roark's formula for a solid rectangle. */
        double torsionConstant() {
            double ratio = thickness() / Math.max(width(), height());
            return width()
                    * height()
                    * thickness()
                    * thickness()
                    * (1.0 / 3 - 0.21 * ratio * (1 - Math.pow(ratio, 4) / 12));
        }
    }

    /** Where a profile twists about, and its warping constant about that point. */
    private record Pole(Vec3 centre, double warping) {}

    private static CrossSection.Profile of(
            Pole pole,
            double[] shearAreas,
            double closedTorsion,
            double torsionArm,
            CrossSection.@Nullable Outline outline,
            Part... parts) {
        return new CrossSection.Profile(
                Arrays.stream(parts).flatMap(Part::fibres).toList(),
                Vec3.ZERO,
                pole.centre(),
                shearAreas,
                closedTorsion
                        + Arrays.stream(parts)
                                .mapToDouble(Part::torsionConstant)
                                .sum(),
                pole.warping(),
                torsionArm,
                outline);
    }

    public static CrossSection.Profile rectangle(double a, double b) {
        Part part = new Part(-a / 2, -b / 2, a / 2, b / 2);
        return of(
                new Pole(Vec3.ZERO, 0),
                new double[] {0.85 * a * b, 0.85 * a * b},
                0,
                part.torsionConstant() * (3 * Math.max(a, b) + 1.8 * Math.min(a, b)) / (a * a * b * b),
                new CrossSection.Outline(CrossSection.Form.RECTANGLE, a, b, 0, 0),
                part);
    }

    /** The walls lie at +1, +2, -1 and -2. The torsion constant is Bredt's. */
    public static CrossSection.Profile box(double a, double b, double[] walls) {
        double width = a - (walls[0] + walls[2]) / 2;
        double height = b - (walls[1] + walls[3]) / 2;
        double closed = 4
                * Math.pow(width * height, 2)
                / (height / walls[0] + width / walls[1] + height / walls[2] + width / walls[3]);
        return of(
                pole(a, b, walls),
                new double[] {0.88 * width * (walls[1] + walls[3]), 0.88 * height * (walls[0] + walls[2])},
                closed,
                closed / (2 * width * height * Arrays.stream(walls).min().orElseThrow()),
                new CrossSection.Outline(CrossSection.Form.HOLLOW, a, b, 0, 0),
                new Part(a / 2 - walls[0], walls[3] - b / 2, a / 2, b / 2 - walls[1]),
                new Part(-a / 2, b / 2 - walls[1], a / 2, b / 2),
                new Part(-a / 2, walls[3] - b / 2, walls[2] - a / 2, b / 2 - walls[1]),
                new Part(-a / 2, -b / 2, a / 2, walls[3] - b / 2));
    }

    /** The pole about which the thin-walled box warps least: a fit of its sectorial coordinate by a plane, weighted by area. */
    private static Pole pole(double a, double b, double[] walls) {
        double right = (a - walls[0]) / 2;
        double top = (b - walls[1]) / 2;
        double left = (walls[2] - a) / 2;
        double bottom = (walls[3] - b) / 2;
        Vec3[] corners = {
            new Vec3(right, bottom, 0), new Vec3(right, top, 0), new Vec3(left, top, 0), new Vec3(left, bottom, 0)
        };
        double[] lengths = {top - bottom, right - left, top - bottom, right - left};
        double flow = 2
                * lengths[0]
                * lengths[1]
                / IntStream.range(0, 4).mapToDouble(k -> lengths[k] / walls[k]).sum();
        DMatrixRMaj normal = new DMatrixRMaj(3, 3);
        double[] moments = new double[3];
        double warping = 0;
        double squares = 0;
        for (int k = 0; k < 4; k++) {
            Vec3 wall = corners[(k + 1) % 4].minus(corners[k]);
            double rise = corners[k].cross(wall).z() - flow * lengths[k] / walls[k];
            for (int point = 0; point < SIMPSON.length; point++) {
                Vec3 at = corners[k].plus(wall.times(point / 4.0));
                double[] plane = {at.x() / a, at.y() / b, 1};
                double share = SIMPSON[point] * lengths[k] * walls[k];
                Dense.addOuter(normal, share, plane, plane);
                double sectorial = warping + rise * point / 4;
                Vectors.add(moments, share * sectorial, plane);
                squares += share * sectorial * sectorial;
            }
            warping += rise;
        }
        double[] slopes = Dense.times(Dense.inverse(normal), moments);
        return new Pole(new Vec3(slopes[1] / b, -slopes[0] / a, 0), squares - Vectors.dot(slopes, moments));
    }

    /** A flange of an I profile. One without thickness makes it a T. */
    public record Flange(double width, double thickness) {
        private double area() {
            return width * thickness;
        }

        /** Twelve times its second moment in its own plane. */
        private double stiffness() {
            return thickness * Math.pow(width, 3);
        }
    }

    /** An I profile whose origin lies some way above its bottom. */
    public static CrossSection.Profile flanged(double origin, double height, Flange lower, Flange upper, double web) {
        double bottom = -origin;
        double top = height - origin;
        // The flanges share a force along axis 1 as their own stiffnesses do.
        double both = lower.stiffness() + upper.stiffness();
        double level = top - height / 2;
        double warping = 0;
        if (both > 0) {
            level = (lower.stiffness() * (lower.thickness() / 2 + bottom)
                            + upper.stiffness() * (top - upper.thickness() / 2))
                    / both;
            warping = lower.stiffness()
                    * upper.stiffness()
                    / both
                    * Math.pow(height - (lower.thickness() + upper.thickness()) / 2, 2)
                    / 12;
        }
        return of(
                new Pole(new Vec3(0, level, 0), warping),
                new double[] {(lower.area() + upper.area()) / 1.2 + 1e-3 * height * web, height * web},
                0,
                Math.max(web, Math.max(lower.thickness(), upper.thickness())),
                null,
                Stream.of(
                                new Part(-lower.width() / 2, bottom, lower.width() / 2, lower.thickness() + bottom),
                                new Part(-web / 2, lower.thickness() + bottom, web / 2, top - upper.thickness()),
                                new Part(-upper.width() / 2, top - upper.thickness(), upper.width() / 2, top))
                        .filter(part -> part.thickness() > 0)
                        .toArray(Part[]::new));
    }

    /** A full or hollow ellipse of these half-axes; the bore is a share of them. Shear factors are Cowper's for nu = 0.3. */
    public static CrossSection.Profile round(double a, double b, double bore) {
        double area = Math.PI * a * b * (1 - bore * bore);
        List<CrossSection.Fibre> fibres = IntStream.range(0, 5 * SPOKES)
                .mapToObj(k -> {
                    double radius = bore + (1 - bore) * (k % 5) / 4;
                    double angle = 2 * Math.PI * Math.floorDiv(k, 5) / SPOKES;
                    return new CrossSection.Fibre(
                            a * radius * Math.cos(angle),
                            b * radius * Math.sin(angle),
                            2 * Math.PI * a * b * radius * (1 - bore) * SIMPSON[k % 5] / SPOKES);
                })
                .filter(fibre -> fibre.area() > 0)
                .toList();
        double hollow = Math.pow(1 + bore * bore, 2);
        double shear = area * 7.8 * hollow / (8.8 * hollow + 23.6 * bore * bore);
        return new CrossSection.Profile(
                fibres,
                Vec3.ZERO,
                Vec3.ZERO,
                new double[] {shear, shear},
                Math.PI * Math.pow(a * b, 3) * (1 - Math.pow(bore, 4)) / (a * a + b * b),
                0,
                2 * a * b * Math.max(a, b) / (a * a + b * b),
                new CrossSection.Outline(
                        bore > 0 ? CrossSection.Form.HOLLOW : CrossSection.Form.ELLIPSE, 2 * a, 2 * b, 0, 0));
    }

    /** Four fibres with a given area, moments about axes 1 and 2, and product of inertia. */
    public static CrossSection.Profile general(
            double area, double aboutFirst, double product, double aboutSecond, double torsion) {
        double first = Math.sqrt(aboutSecond / area);
        double coupled = product / (area * first);
        double second = Math.sqrt(aboutFirst / area - coupled * coupled);
        return new CrossSection.Profile(
                Stream.of(-1, 1)
                        .flatMap(s -> Stream.of(-1, 1)
                                .map(t -> new CrossSection.Fibre(s * first, s * coupled + t * second, area / 4)))
                        .toList(),
                Vec3.ZERO,
                Vec3.ZERO,
                new double[] {area, area},
                torsion,
                0,
                0,
                null);
    }
}
