package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The thermal supports of a body, with those joined to it, in a step that conducts heat.
 *
 * @param fixed how many nodes have a prescribed temperature
 * @param exchanges how many films and radiating faces it has
 * @param unreferenced how many nodes have no initial temperature
 */
public record HeatBalance(Place place, int step, String body, int fixed, int exchanges, int unreferenced)
        implements Fact {}
