package org.femadvisor.advisor.fact;

/**
 * How a region of beams takes part in a step's lowest mode, if its profile has a warping constant. Where the warping
 * matters, a rule concludes a {@link ModeTwist} with the same {@code share} and {@code warping}.
 *
 * @param warpingLengthToDepth the length over which held warping fades, over the depth of the profile
 */
public record ProfileTwist(String region, int step, double share, double warping, double warpingLengthToDepth)
        implements Fact {}
