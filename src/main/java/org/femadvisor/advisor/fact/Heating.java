package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The temperatures that a step gives the nodes of one material.
 *
 * @param unreferenced how many of them have no initial temperature
 */
public record Heating(Place place, int step, String material, int nodes, int unreferenced, double change)
        implements Fact {}
