package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Where the nodes of a region of plane elements lie, as shares of its size.
 *
 * @param offPlane the spread in z
 * @param lowestX the least x, which is the radius of an axisymmetric element
 */
public record PlanePosition(String region, Place place, double offPlane, double lowestX) implements Fact {}
