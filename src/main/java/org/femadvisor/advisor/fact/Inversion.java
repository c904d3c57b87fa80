package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Elements of a region whose Jacobian is zero or negative at an integration point.
 *
 * @param pattern mirrored, midside, tie, flat or tangled
 * @param examples the first few element numbers
 */
public record Inversion(String region, Place place, String pattern, int count, String examples) implements Fact {}
