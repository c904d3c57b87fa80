package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Two bodies that touch without sharing a node.
 *
 * @param nodes how many nodes of one lie on the other
 * @param coincident how many of those lie on a node of the other
 * @param linked whether a tie, contact pair, equation, spring or rigid body joins them
 */
public record Touch(Place place, String first, String second, int nodes, int coincident, boolean linked, String where)
        implements Fact {}
