package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The deck as a whole.
 *
 * @param dialect calculix or abaqus
 * @param size the diameter of the mesh
 */
public record Overview(
        Place place,
        String dialect,
        String solver,
        int nodes,
        int elements,
        int sections,
        int steps,
        int contacts,
        double size)
        implements Fact {}
