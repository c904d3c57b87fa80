package org.femadvisor.fem.material;

import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;

/** Another law whose own axes are turned against those of the strain. */
record Oriented(MaterialLaw law, DMatrixRMaj transform) implements MaterialLaw {
    @Override
    public int stateSize() {
        return law.stateSize();
    }

    @Override
    public StressUpdate update(double[] strain, Conditions conditions) {
        StressUpdate local = law.update(Dense.times(transform, strain), conditions);
        return local.with(
                strain, Dense.transposedTimes(transform, local.stress()), Dense.congruent(transform, local.tangent()));
    }
}
