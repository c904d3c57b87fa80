package org.femadvisor.advisor.fact;

/**
 * How a region is bent, estimated by statics from its shape and loads.
 *
 * @param share of the strain energy that bending takes
 * @param lengthToDepth an element's length along the member over the member's depth
 * @param layers elements through that depth
 * @param slenderness the distance from loads to supports over that depth
 * @param modal whether the step asks for modes, which bend a slender body whatever its loads
 */
public record Bending(
        String region, int step, double share, double lengthToDepth, double layers, double slenderness, boolean modal)
        implements Fact {}
