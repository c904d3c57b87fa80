package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * A patch of unloaded faces that borders on faces under one pressure.
 *
 * @param enclosed the share of its smooth rim that borders on them
 * @param area as a share of the area under that pressure
 */
public record PressureGap(Place place, int faces, double enclosed, double area, String examples) implements Fact {}
