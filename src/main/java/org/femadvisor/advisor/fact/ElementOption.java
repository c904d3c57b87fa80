package org.femadvisor.advisor.fact;

/**
 * Reference data: an element type of the deck's dialect, with how badly it does under each demand, from 0 to 1.
 *
 * @param cell its shape without midside nodes
 * @param midsideNodes the objection to it where the mesh lacks its midside nodes
 */
public record ElementOption(
        String type,
        String dialect,
        String family,
        String cell,
        boolean quadratic,
        double bending,
        double incompressibility,
        double distortion,
        double contact,
        double singleRow,
        double midsideNodes,
        double cost)
        implements Fact {}
