package org.femadvisor.fem.element;

import org.femadvisor.fem.algebra.Vec3;

/**
 * The results at one integration point, in global components.
 *
 * @param stress Cauchy's
 * @param conjugate the stress that does work on the strain: the second of Piola and Kirchhoff
 * @param strain Green's under large displacements, with engineering shears
 * @param energy elastic, per initial volume
 */
public record PointResult(
        Vec3 position,
        double volume,
        double[] strain,
        double[] stress,
        double[] conjugate,
        double plasticStrain,
        double energy) {}
