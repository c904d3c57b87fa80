package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The proportions of a region of shells or beams. The depth is a shell's thickness, or that of a beam's profile.
 *
 * @param elementToDepth the median length of its elements over the depth
 * @param spanToDepth the diameter of its body over the depth
 * @param radiusToDepth the median radius of a shell's curvature over the depth; infinite if it is flat
 * @param across the largest share of a step's loads that acts across it or as moments
 * @param axisAngle the least angle in degrees between a beam and the first axis of its profile
 * @param open whether a beam's profile twists as an open one does, by the limit open-profile
 * @param rigidNodes how many of its nodes belong to rigid bodies
 * @param drilled how many nodes have some rotations held, not all, and among them one that turns about the normal, by
 *     the limit drilling-cosine
 * @param torsionToBending a beam's torsion constant over its least second moment of area; NaN for a shell
 */
public record ThinMember(
        String region,
        Place place,
        double elementToDepth,
        double spanToDepth,
        double radiusToDepth,
        double across,
        double axisAngle,
        boolean open,
        int rigidNodes,
        int drilled,
        double torsionToBending)
        implements Fact {
    /** How many of its elements the diameter of its body holds. */
    public double elementsAcross() {
        return spanToDepth / elementToDepth;
    }

    public boolean curved() {
        return Double.isFinite(radiusToDepth);
    }

    /** The lower bound of tests on axially compressed cylinders, as a share of the ideal load (NASA SP-8007). */
    public double knockdown() {
        return 1 - 0.901 * (1 - Math.exp(-Math.sqrt(radiusToDepth) / 16));
    }
}
