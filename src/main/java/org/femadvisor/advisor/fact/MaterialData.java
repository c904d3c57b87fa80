package org.femadvisor.advisor.fact;

import java.util.Set;
import org.femadvisor.fem.model.Place;

/**
 * A material that some section uses. The figures are those at its first temperature.
 *
 * @param options the keywords of its cards
 * @param symmetry isotropic, hyperelastic, another kind of elastic constants, or empty
 * @param modulus Young's modulus, or the stiffest direction's; zero without elastic constants
 * @param definite whether the strain energy of every small strain is positive, at every temperature
 * @param lowestPoisson over all temperatures
 * @param stableStretch the stretch up to which a hyperelastic law resists more and more
 * @param bulk the cube root of the volume of its solid elements
 * @param ownLaw whether a law other than Hooke's or a hyperelastic one gives its stress; the constants are then its initial ones
 */
public record MaterialData(
        String name,
        Place place,
        Place elasticPlace,
        Set<String> options,
        String symmetry,
        double modulus,
        double poisson,
        double lowestPoisson,
        double highestPoisson,
        boolean definite,
        double stableStretch,
        double density,
        double expansion,
        boolean temperatureDependent,
        double bulk,
        boolean ownLaw)
        implements Fact {
    /** Whether modulus and density are the round figures of a textbook, which belong to no unit system. */
    public boolean unitFree() {
        return density == 1 || (powerOfTen(modulus) && (Double.isNaN(density) || powerOfTen(density)));
    }

    public boolean hasMass() {
        return density > 0;
    }

    private static boolean powerOfTen(double value) {
        return value > 0 && Math.abs(Math.log10(value) - Math.rint(Math.log10(value))) < 1e-12;
    }
}
