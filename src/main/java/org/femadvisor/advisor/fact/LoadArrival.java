package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Where the loads of one data line, or of one long card, arrive. The shares are of their summed magnitudes.
 *
 * @param kind force, moment, pressure or body
 * @param held on freedoms that a support holds
 * @param absent on freedoms that the node does not have
 * @param orphan on nodes that belong to nothing
 * @param each the magnitude of the first
 */
public record LoadArrival(
        Place place,
        int step,
        String kind,
        int nodes,
        boolean oneLine,
        double each,
        double held,
        double absent,
        double orphan)
        implements Fact {}
