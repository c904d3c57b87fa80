package org.femadvisor.fem.material.law;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.model.Material;
import org.jspecify.annotations.Nullable;

/** A material made ready for computing: its law and its thermal strain. */
public final class MaterialModel {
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
    private final Map<Restriction, MaterialLaw> condensed = new EnumMap<>(Restriction.class);
    private final double modulus;
    private final double bulkModulus;

    /** With {@code linear}, the material stays on its initial stiffness however far it is strained. */
    public MaterialModel(Material material, boolean linear) {
        this.material = material;
        law = linear ? new LinearElastic(initialElasticity(material)) : law(material);
        DMatrixRMaj moduli = moduli(Double.NEGATIVE_INFINITY);
        modulus = 1 / Dense.inverse(moduli).get(0, 0);
        bulkModulus = CommonOps_DDRM.elementSum(CommonOps_DDRM.extract(moduli, 0, 3, 0, 3)) / 9;
        if (law instanceof LinearElastic elastic && elastic.constant()) {
            Stream.of(Restriction.PLANE_STRESS, Restriction.UNIAXIAL)
                    .forEach(restriction -> condensed.put(restriction, new Condensed(moduli, restriction.free())));
        }
    }

    private static Material.Elasticity initialElasticity(Material material) {
        Material.Hyperelasticity rubber = material.hyperelasticity();
        return rubber == null
                ? Objects.requireNonNull(material.elasticity())
                : new StrainEnergy(rubber, Double.NEGATIVE_INFINITY).initial(material.place());
    }

    private static MaterialLaw law(Material material) {
        if (material.law() != null) {
            return material.law().make();
        }
        Material.Hyperelasticity rubber = material.hyperelasticity();
        if (rubber != null) {
            return new Hyperelastic(rubber);
        }
        LinearElastic elastic = new LinearElastic(Objects.requireNonNull(material.elasticity()));
        Material.Plasticity plasticity = material.plasticity();
        return plasticity == null ? elastic : new VonMises(elastic, plasticity);
    }

    /** Whether the law at large strain is one in the logarithmic strain, whose pressure follows the true volume. */
    public boolean logarithmic() {
        return !(law instanceof LinearElastic);
    }

    /** The law at a point whose material axes, if any, are given in the axes of the strain. */
    public MaterialLaw law(Restriction restriction, Vec3 @Nullable [] axes, boolean finite) {
        MaterialLaw ready = condensed.get(restriction);
        if (ready != null
                && (axes == null || (restriction == Restriction.PLANE_STRESS && Math.abs(axes[2].z()) == 1))) {
            return axes == null ? ready : new Oriented(ready, Voigt.strainTransform(axes));
        }
        MaterialLaw own = finite && logarithmic() ? new Logarithmic(law) : law;
        MaterialLaw turned = axes == null ? own : new Oriented(own, Voigt.strainTransform(axes));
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

    /** The unstrained material's stiffness at a temperature. */
    public DMatrixRMaj moduli(double temperature) {
        return law.initialModuli(temperature);
    }

    public double bulkModulus() {
        return bulkModulus;
    }
}
