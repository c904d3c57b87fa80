package org.femadvisor.fem.model;

import java.util.Map;

/**
 * What a deck states for the whole model.
 *
 * @param radiation Stefan and Boltzmann's constant; NaN if it is not given
 * @param damping on top of each material's own
 * @param velocities the initial ones, by freedom
 * @param lumpedHeat whether linear elements store their heat at the nodes, as Abaqus's do
 */
public record Physics(
        double absoluteZero,
        double radiation,
        Material.Damping damping,
        Map<Integer, Double> velocities,
        boolean lumpedHeat) {}
