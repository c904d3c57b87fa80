package org.femadvisor.fem.material.law;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.StressUpdate;

/** Constant linear elasticity with some stress components held at zero, in closed form. */
final class Condensed implements MaterialLaw {
    private final DMatrixRMaj moduli;

    /** From the strain that is given to the whole strain. */
    private final DMatrixRMaj completion = CommonOps_DDRM.identity(6);

    Condensed(DMatrixRMaj full, int[] free) {
        int[] all = IntStream.range(0, 6).toArray();
        DMatrixRMaj following = Dense.product(Dense.inverse(Dense.part(full, free, free)), Dense.part(full, free, all));
        for (int k = 0; k < free.length; k++) {
            for (int column : all) {
                completion.set(free[k], column, Arrays.binarySearch(free, column) >= 0 ? 0 : -following.get(k, column));
            }
        }
        moduli = Dense.congruent(completion, full);
    }

    @Override
    public int stateSize() {
        return 0;
    }

    @Override
    public StressUpdate update(double[] strain, Conditions conditions) {
        double[] elastic = Vectors.plus(strain, -1, conditions.thermalStrain());
        double[] stress = Dense.times(moduli, elastic);
        return new StressUpdate(
                Vectors.plus(Dense.times(completion, elastic), 1, conditions.thermalStrain()),
                stress,
                moduli,
                conditions.committed(),
                0,
                Vectors.dot(stress, elastic) / 2);
    }
}
