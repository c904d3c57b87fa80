package org.femadvisor.fem.material.law;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.Principal;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.model.Material;

/** An isotropic potential as a law between the logarithmic strain and its conjugate stress. */
record Hyperelastic(Material.Hyperelasticity constants) implements MaterialLaw {
    @Override
    public int stateSize() {
        return 0;
    }

    @Override
    public StressUpdate update(double[] strain, Conditions conditions) {
        Principal principal = Principal.ofStrain(Vectors.plus(strain, -1, conditions.thermalStrain()));
        double[] logs = principal.values();
        StrainEnergy.Value value = new StrainEnergy(constants, conditions.temperature()).at(logs);
        DMatrixRMaj moduli = new DMatrixRMaj(6, 6);
        CommonOps_DDRM.insert(value.hessian(), moduli, 0, 0);
        for (int shear = 3; shear < 6; shear++) {
            int a = Voigt.row(shear);
            int b = Voigt.column(shear);
            double limit = (moduli.get(a, a) + moduli.get(b, b)) / 4 - moduli.get(a, b) / 2;
            moduli.set(
                    shear,
                    shear,
                    Math.abs(logs[a] - logs[b]) < 1e-5
                            ? limit
                            : (value.gradient()[a] - value.gradient()[b]) / (2 * (logs[a] - logs[b])));
        }
        DMatrixRMaj transform = Voigt.strainTransform(principal.axes());
        return new StressUpdate(
                strain,
                Dense.transposedTimes(transform, Arrays.copyOf(value.gradient(), 6)),
                Dense.congruent(transform, moduli),
                conditions.committed(),
                0,
                value.energy());
    }
}
