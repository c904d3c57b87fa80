package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Supports on rotations that their nodes do not have.
 *
 * @param turning whether a rotation other than zero is prescribed
 * @param alone whether no translation of these nodes is held
 */
public record IdleRotation(Place place, int nodes, boolean turning, boolean alone) implements Fact {}
