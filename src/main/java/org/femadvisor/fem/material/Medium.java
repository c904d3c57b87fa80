package org.femadvisor.fem.material;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Table;
import org.jspecify.annotations.Nullable;

/** A material made ready for computing: its law, its thermal strain and its density. */
public final class Medium {
    /** Which stress components an idealisation leaves free of stress. */
    public enum Restriction {
        NONE,
        PLANE_STRESS,
        UNIAXIAL;

        private int[] free() {
            return this == PLANE_STRESS ? new int[] {2, 4, 5} : new int[] {1, 2, 3, 4, 5};
        }
    }

    private final Material material;
    private final MaterialLaw law;
    private final double modulus;
    private final double bulkModulus;

    public Medium(Material material) {
        this.material = material;
        this.law = new LinearElastic(Objects.requireNonNull(material.elasticity(), "elasticity"));
        Conditions cold = new Conditions(
                Double.NEGATIVE_INFINITY, new double[6], new double[law.stateSize()], Tangent.CONSISTENT);
        DMatrixRMaj moduli = law.update(new double[6], cold).tangent();
        modulus = 1 / Dense.inverse(moduli).get(0, 0);
        bulkModulus = CommonOps_DDRM.elementSum(CommonOps_DDRM.extract(moduli, 0, 3, 0, 3)) / 9;
    }

    /** The law at a point whose material axes, if any, are given in the axes of the strain. */
    public MaterialLaw law(Restriction restriction, Vec3 @Nullable [] axes) {
        MaterialLaw turned = axes == null ? law : new Oriented(law, Voigt.strainTransform(axes));
        return restriction == Restriction.NONE ? turned : new StressFree(turned, restriction.free());
    }

    /** The expansion between two temperatures: {@code a(T) (T - zero) - a(T0) (T0 - zero)} for the secant a. */
    public double[] thermalStrain(double initial, double temperature) {
        Material.Expansion expansion = material.expansion();
        double[] strain = new double[6];
        if (expansion != null && initial != temperature) {
            double[] now = expansion.coefficients().at(temperature);
            double[] then = expansion.coefficients().at(initial);
            for (int k = 0; k < Math.max(3, now.length); k++) {
                strain[k] = now[k % now.length] * (temperature - expansion.zero())
                        - then[k % now.length] * (initial - expansion.zero());
            }
        }
        return strain;
    }

    /** The unstrained material's Young's modulus along its first axis, at its lowest temperature. */
    public double modulus() {
        return modulus;
    }

    public double bulkModulus() {
        return bulkModulus;
    }

    public double density(double temperature) {
        Table density = material.density();
        return density == null ? 0 : density.at(temperature)[0];
    }
}
