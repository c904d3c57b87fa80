package org.femadvisor.advisor.inspection;

import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;

/** Sections through a structure across one axis, with their areas and second moments as a beam would have them. */
final class Slices {
    static final int COUNT = 12;

    private final Vec3[] axes;
    private final double start;
    private final double spacing;

    /** By slice: the integrals of 1, v, w, vv, vw and ww over the section, in the two other axes. */
    private final double[][] moments = new double[COUNT][6];

    /** By slice and region: the integrals of 1, the element's length squared, and its extent along v and along w. */
    private final double[][][] elements;

    /** The first of the axes runs across the slices, from {@code start} to {@code end}. */
    Slices(Vec3[] axes, double start, double end, int regions) {
        this.axes = axes;
        this.start = start;
        spacing = (end - start) / COUNT;
        elements = new double[COUNT][regions][4];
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
            double[] own = {
                1,
                mean.y(),
                mean.z(),
                mean.y() * mean.y() + variance.y() / 3 + thickness * thickness * axes[1].z() * axes[1].z() / 12,
                mean.y() * mean.z(),
                mean.z() * mean.z() + variance.z() / 3 + thickness * thickness * axes[2].z() * axes[2].z() / 12
            };
            Vectors.add(moments[slice], area, own);
            Vectors.add(elements[slice][region], area, new double[] {
                1, 4 * variance.x(), 2 * Math.sqrt(variance.y()), 2 * Math.sqrt(variance.z())
            });
        }
    }

    double area(int slice) {
        return moments[slice][0];
    }

    Vec3 centroid(int slice) {
        return axes[0].times(station(slice))
                .plus(axes[1].times(moments[slice][1] / area(slice)))
                .plus(axes[2].times(moments[slice][2] / area(slice)));
    }

    /** The second moments about the centroid, in the axes v and w. */
    DMatrixRMaj inertia(int slice) {
        double[] m = moments[slice];
        double mixed = m[4] - m[1] * m[2] / m[0];
        return new DMatrixRMaj(2, 2, true, m[3] - m[1] * m[1] / m[0], mixed, mixed, m[5] - m[2] * m[2] / m[0]);
    }

    double[] elements(int slice, int region) {
        return elements[slice][region];
    }
}
