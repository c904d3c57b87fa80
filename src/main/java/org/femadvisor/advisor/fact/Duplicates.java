package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Elements that fill the same cell as an earlier one of their family.
 *
 * @param sameNodes whether they also share its nodes
 */
public record Duplicates(Place place, int count, boolean sameNodes, String element, String twin) implements Fact {}
