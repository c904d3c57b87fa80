package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * A body whose parts can move against each other without straining anything.
 *
 * @param joint hinge, pivot or pins
 * @param where the joint or the node that moves most, in words
 */
public record Mechanism(Place place, int step, boolean equilibrium, String body, String joint, String where)
        implements Fact {}
