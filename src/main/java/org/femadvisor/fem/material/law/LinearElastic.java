package org.femadvisor.fem.material.law;

import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.model.Material;
import org.jspecify.annotations.Nullable;

/** Hooke's law of any symmetry; St Venant and Kirchhoff's law when the strain is Green's. */
public final class LinearElastic implements MaterialLaw {
    /** An incompressible material gets a bulk modulus of 500,000 times its shear modulus. */
    private static final double NEARLY_HALF = 0.499999;

    private final Material.Elasticity elasticity;
    private final @Nullable DMatrixRMaj constant;

    public LinearElastic(Material.Elasticity elasticity) {
        this.elasticity = elasticity;
        double[][] rows = elasticity.constants().rows();
        constant = rows.length == 1 ? moduli(elasticity.symmetry(), rows[0]) : null;
    }

    /** Whether it is the same at all temperatures. */
    boolean constant() {
        return constant != null;
    }

    /** The 6 by 6 stiffness at a temperature. Callers must not change it. */
    public DMatrixRMaj moduli(double temperature) {
        return constant != null
                ? constant
                : moduli(elasticity.symmetry(), elasticity.constants().at(temperature));
    }

    private static DMatrixRMaj moduli(Material.Symmetry symmetry, double[] c) {
        return switch (symmetry) {
            case ISOTROPIC -> isotropic(c[0], c[1] <= 0.5 ? Math.min(c[1], NEARLY_HALF) : c[1]);
            case ENGINEERING_CONSTANTS -> fromCompliance(c);
            // The stiffness across a ply drops out in plane stress, so any positive value serves.
            case LAMINA ->
                fromCompliance(
                        new double[] {c[0], c[1], c[1], c[2], 0, 0, c[3], c[4] > 0 ? c[4] : c[3], c[5] > 0 ? c[5] : c[3]
                        });
            case ORTHOTROPIC -> withShears(triangle(c, 3), c[6], c[7], c[8]);
            case ANISOTROPIC -> triangle(c, 6);
        };
    }

    private static DMatrixRMaj isotropic(double modulus, double poisson) {
        double shear = modulus / (2 + 2 * poisson);
        double lame = modulus * poisson / ((1 + poisson) * (1 - 2 * poisson));
        double normal = lame + 2 * shear;
        return withShears(triangle(new double[] {normal, lame, normal, lame, lame, normal}, 3), shear, shear, shear);
    }

    /** From E1, E2, E3, nu12, nu13, nu23, G12, G13, G23. */
    private static DMatrixRMaj fromCompliance(double[] c) {
        double[] normal = {1 / c[0], -c[3] / c[0], 1 / c[1], -c[4] / c[0], -c[5] / c[1], 1 / c[2]};
        return Dense.inverse(withShears(triangle(normal, 3), 1 / c[6], 1 / c[7], 1 / c[8]));
    }

    /** A symmetric matrix from its upper triangle, given column by column. */
    private static DMatrixRMaj triangle(double[] values, int size) {
        DMatrixRMaj matrix = new DMatrixRMaj(6, 6);
        for (int column = 0, k = 0; column < size; column++) {
            for (int row = 0; row <= column; row++, k++) {
                matrix.set(row, column, values[k]);
                matrix.set(column, row, values[k]);
            }
        }
        return matrix;
    }

    private static DMatrixRMaj withShears(DMatrixRMaj matrix, double... shears) {
        for (int k = 0; k < 3; k++) {
            matrix.set(3 + k, 3 + k, shears[k]);
        }
        return matrix;
    }

    @Override
    public int stateSize() {
        return 0;
    }

    @Override
    public StressUpdate update(double[] strain, Conditions conditions) {
        DMatrixRMaj moduli = moduli(conditions.temperature());
        double[] elastic = Vectors.plus(strain, -1, conditions.thermalStrain());
        double[] stress = Dense.times(moduli, elastic);
        return new StressUpdate(strain, stress, moduli, conditions.committed(), 0, Vectors.dot(stress, elastic) / 2);
    }
}
