package org.femadvisor.fem.model;

import java.util.Map;

/**
 * What a deck states for the whole model.
 *
 * @param radiation Stefan and Boltzmann's constant; NaN if it is not given
 * @param damping on top of each material's own
 * @param velocities the initial ones, by freedom
 */
public record Physics(
        double absoluteZero,
        double radiation,
        Material.Damping damping,
        Map<Integer, Double> velocities,
        Methods methods) {
    /**
     * The choices in which solvers differ.
     *
     * @param lumpedHeat whether linear elements store their heat at the nodes
     * @param densityFollowsTemperature whether the mass is that of the present temperature instead of the initial one
     * @param reactionsFade whether the reaction of a support that a step frees fades over that step instead of ending at once
     * @param massAtStressPoints whether mass and heat capacity are integrated at the points of the stiffness instead of exactly
     * @param heldNodesStoreHeat whether the change of a prescribed temperature takes heat from the nodes next to it
     */
    public record Methods(
            boolean lumpedHeat,
            boolean densityFollowsTemperature,
            boolean reactionsFade,
            boolean massAtStressPoints,
            boolean heldNodesStoreHeat) {}

    /** The same without initial velocities, for a model with other nodes. */
    public Physics atRest() {
        return new Physics(absoluteZero, radiation, damping, Map.of(), methods);
    }
}
