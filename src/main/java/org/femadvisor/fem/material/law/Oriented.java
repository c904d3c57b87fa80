package org.femadvisor.fem.material.law;

import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.StressUpdate;

/** Another law whose own axes are turned against those of the strain. */
record Oriented(MaterialLaw law, DMatrixRMaj transform) implements MaterialLaw {
    @Override
    public int stateSize() {
        return law.stateSize();
    }

    @Override
    public StressUpdate update(double[] strain, Conditions conditions) {
        double[] given = Dense.times(transform, strain);
        StressUpdate local = law.update(given, conditions);
        // A law in plane stress chooses the strain across its plane, which is then the same in both sets of axes.
        double[] whole = strain.clone();
        whole[2] += local.strain()[2] - given[2];
        return local.with(
                whole, Dense.transposedTimes(transform, local.stress()), Dense.congruent(transform, local.tangent()));
    }
}
