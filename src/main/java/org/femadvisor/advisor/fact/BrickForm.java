package org.femadvisor.advisor.fact;

/**
 * What changes when CalculiX turns a region of beams or shells into solids. Other dialects do not have this fact.
 *
 * @param knots how many of its nodes join sections of different size, offset or direction
 * @param stacked whether most of its nodes do: more than the limit stacked-knots
 * @param layered whether it is a shell of several layers
 * @param offset whether the sections lie off their nodes
 * @param lever the largest mean lever that a step's loads lose when nodal forces move to the centres of their sections, in depths
 * @param drilling the largest share of a step's loads that is moments about the normals of shells
 * @param oneWay whether it is a lone flat strip of rectangles, held and loaded over its whole width
 * @param torsion the torsion constant of one brick over that of the profile; 1 for a shell
 * @param knotShare the share of its nodes that are knots
 */
public record BrickForm(
        String region,
        int knots,
        boolean stacked,
        boolean layered,
        boolean offset,
        double lever,
        double drilling,
        boolean oneWay,
        double torsion,
        double knotShare)
        implements Fact {}
