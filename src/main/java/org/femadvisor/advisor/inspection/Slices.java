package org.femadvisor.advisor.inspection;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;

/** Sections through a structure across one axis, with their areas and second moments as a beam would have them. */
final class Slices {
    static final int COUNT = 12;

    private final Vec3[] axes;
    private final double start;
    private final double spacing;

    private final SectionMoments[] moments = new SectionMoments[COUNT];
    /** By slice and region. */
    private final ElementSizes[][] sizes;

    /** The integrals of 1, v, w, vv, vw and ww over a section, where v and w run along the two other axes. */
    private static final class SectionMoments {
        private double area;
        private double v;
        private double w;
        private double vv;
        private double vw;
        private double ww;
    }

    /** The part of a section that one region takes, and the integrals of its elements' sizes over that part. */
    static final class ElementSizes {
        private double area;
        private double lengthSquared;
        private double alongV;
        private double alongW;

        double area() {
            return area;
        }

        /** The integral of the square of the elements' length along the member. */
        double lengthSquared() {
            return lengthSquared;
        }

        /** The mean extent of the elements along a unit vector (v, w) in the section. */
        double extent(double v, double w) {
            return Math.hypot(v * alongV, w * alongW) / area;
        }
    }

    /** The first of the axes runs across the slices, from {@code start} to {@code end}. */
    Slices(Vec3[] axes, double start, double end, int regions) {
        this.axes = axes;
        this.start = start;
        spacing = (end - start) / COUNT;
        sizes = new ElementSizes[COUNT][regions];
        Arrays.setAll(moments, slice -> new SectionMoments());
        for (ElementSizes[] ofSlice : sizes) {
            Arrays.setAll(ofSlice, region -> new ElementSizes());
        }
    }

    /** Slightly off the middle of its interval, so that no slice of a regular mesh falls on a plane of nodes. */
    double station(int slice) {
        return start + (slice + 0.5137) * spacing;
    }

    double spacing() {
        return spacing;
    }

    /** Adds an element by its volume and the mean and variance of its corners along the three axes. */
    void add(int region, double volume, Vec3 mean, Vec3 variance, double thickness) {
        double half = Math.sqrt(variance.x());
        int first = (int) Math.max(0, Math.ceil((mean.x() - half - station(0)) / spacing));
        for (int slice = first; slice < COUNT && station(slice) < mean.x() + half; slice++) {
            double area = volume / (2 * half);
            SectionMoments section = moments[slice];
            section.area += area;
            section.v += area * mean.y();
            section.w += area * mean.z();
            section.vv += area
                    * (mean.y() * mean.y() + variance.y() / 3 + thickness * thickness * axes[1].z() * axes[1].z() / 12);
            section.vw += area * (mean.y() * mean.z());
            section.ww += area
                    * (mean.z() * mean.z() + variance.z() / 3 + thickness * thickness * axes[2].z() * axes[2].z() / 12);
            ElementSizes own = sizes[slice][region];
            own.area += area;
            own.lengthSquared += area * (4 * variance.x());
            own.alongV += area * (2 * Math.sqrt(variance.y()));
            own.alongW += area * (2 * Math.sqrt(variance.z()));
        }
    }

    double area(int slice) {
        return moments[slice].area;
    }

    Vec3 centroid(int slice) {
        return axes[0].times(station(slice))
                .plus(axes[1].times(moments[slice].v / area(slice)))
                .plus(axes[2].times(moments[slice].w / area(slice)));
    }

    /** The second moments about the centroid, in the axes v and w. */
    DMatrixRMaj inertia(int slice) {
        SectionMoments section = moments[slice];
        double vv = section.vv - section.v * section.v / section.area;
        double vw = section.vw - section.v * section.w / section.area;
        double ww = section.ww - section.w * section.w / section.area;
        return new DMatrixRMaj(2, 2, true, vv, vw, vw, ww);
    }

    ElementSizes sizes(int slice, int region) {
        return sizes[slice][region];
    }
}
