package org.femadvisor.fem.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.material.MaterialLaw;
import org.jspecify.annotations.Nullable;

/**
 * A material as the deck states it.
 *
 * @param law one that takes the place of the three before it; the elasticity is then its initial stiffness
 * @param options the keywords of all its cards, whether they were understood or not
 */
public record Material(
        String name,
        Place place,
        @Nullable Elasticity elasticity,
        @Nullable Hyperelasticity hyperelasticity,
        @Nullable Plasticity plasticity,
        @Nullable Law law,
        @Nullable Table density,
        @Nullable Expansion expansion,
        Thermal thermal,
        Damping damping,
        Set<String> options) {
    /** The conductivity (1, 3 or 6 components), the specific heat, and the share of the plastic work that turns into heat. */
    public record Thermal(
            @Nullable Table conductivity, @Nullable Table specificHeat, double heatFraction) {
        public static final Thermal NONE = new Thermal(null, null, 0);
    }

    /** An isotropic law that is given by a table of constants over temperature. */
    public record Law(String keyword, Table constants, Function<Table, MaterialLaw> definition) {
        public MaterialLaw make() {
            return definition.apply(constants);
        }

        /** Young's modulus and Poisson's ratio of the unstrained material, at each temperature of the table. */
        public Elasticity initialElasticity() {
            MaterialLaw made = make();
            double[][] rows = Arrays.stream(constants.arguments())
                    .mapToObj(temperature -> Dense.inverse(made.initialModuli(temperature)))
                    .map(compliance ->
                            new double[] {1 / compliance.get(0, 0), -compliance.get(0, 1) / compliance.get(0, 0)})
                    .toArray(double[][]::new);
            return new Elasticity(Symmetry.ISOTROPIC, new Table(constants.place(), constants.arguments(), rows));
        }
    }

    /** Rayleigh's factors. */
    public record Damping(double byMass, double byStiffness) {
        public static final Damping NONE = new Damping(0, 0);
    }

    /** Whether its stress is not proportional to its strain. */
    public boolean nonlinear() {
        return plasticity != null || hyperelasticity != null || law != null;
    }

    /** Whether its stress depends on the strains that it has passed through. */
    public boolean dependsOnPath() {
        return plasticity != null || (law != null && law.make().stateSize() > 0);
    }

    /** Whether neither its stiffness nor its expansion depends on the direction. */
    public boolean isotropic() {
        return (elasticity == null || elasticity.symmetry() == Symmetry.ISOTROPIC)
                && (expansion == null || expansion.coefficients().rows()[0].length == 1);
    }
    /** How the elastic constants are given. */
    public enum Symmetry {
        ISOTROPIC(2),
        ENGINEERING_CONSTANTS(9),
        /** E1, E2, nu12, G12, G13, G23 of a ply in plane stress. */
        LAMINA(6),
        ORTHOTROPIC(9),
        ANISOTROPIC(21);

        private final int constants;

        Symmetry(int constants) {
            this.constants = constants;
        }

        public int constants() {
            return constants;
        }
    }

    /** Linear elastic constants over temperature. */
    public record Elasticity(Symmetry symmetry, Table constants) {}

    /** The families of strain energy functions. */
    public enum Potential {
        POLYNOMIAL,
        REDUCED_POLYNOMIAL,
        OGDEN,
        /** lambda (ln J)^2 / 2 + mu (tr C - 3) / 2 - mu ln J, given by Young's modulus and Poisson's ratio. */
        STEIN_WRIGGERS
    }

    /** A strain energy function of some order, with its constants in the deck's sequence. */
    public record Hyperelasticity(Potential potential, int order, Table constants) {}

    /** Von Mises plasticity: for each temperature, the yield stress over the plastic strain. */
    public record Plasticity(boolean kinematic, double[] temperatures, List<Table> curves) {}

    /** Secant expansion coefficients (1, 3 or 6 of them, the shears as engineering strains), measured from the temperature {@code zero}. */
    public record Expansion(double zero, Table coefficients) {}
}
