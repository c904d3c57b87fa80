package org.femadvisor.fem.material.law;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Tangent;

/** Another law with some stress components held at zero: plane stress, or the uniaxial stress of a bar. */
record StressFree(MaterialLaw law, int[] free) implements MaterialLaw {
    private static final int[] ALL = {0, 1, 2, 3, 4, 5};

    /** The state is the law's own, then the free strains, from which the next search starts. */
    @Override
    public int stateSize() {
        return law.stateSize() + free.length;
    }

    @Override
    public StressUpdate update(double[] given, Conditions conditions) {
        int own = law.stateSize();
        double[] committed = Arrays.copyOf(conditions.committed(), own);
        Conditions exact =
                new Conditions(conditions.temperature(), conditions.thermalStrain(), committed, Tangent.CONSISTENT);
        double[] strain = given.clone();
        for (int k = 0; k < free.length; k++) {
            strain[free[k]] = conditions.committed()[own + k];
        }
        StressUpdate update = search(law.update(strain, exact), exact);
        if (conditions.tangent() == Tangent.CONTINUUM) {
            update = law.update(
                    update.strain(),
                    new Conditions(conditions.temperature(), conditions.thermalStrain(), committed, Tangent.CONTINUUM));
        }
        double[] state = Arrays.copyOf(update.state(), stateSize());
        System.arraycopy(Dense.gather(update.strain(), free), 0, state, own, free.length);
        DMatrixRMaj tangent = update.tangent().copy();
        DMatrixRMaj coupling = Dense.part(tangent, free, ALL);
        Dense.addCongruent(tangent, -1, coupling, Dense.inverse(Dense.part(tangent, free, free)));
        double[] stress = update.stress().clone();
        for (int component : free) {
            stress[component] = 0;
        }
        return new StressUpdate(update.strain(), stress, tangent, state, update.plasticStrain(), update.energy());
    }

    /** Newton's method on the free strains, with steps halved until the unwanted stress falls. */
    private StressUpdate search(StressUpdate start, Conditions conditions) {
        StressUpdate update = start;
        for (int iteration = 0; iteration < 60; iteration++) {
            double[] unwanted = Dense.gather(update.stress(), free);
            double[] step = Dense.times(Dense.inverse(Dense.part(update.tangent(), free, free)), unwanted);
            if (Vectors.largest(step) <= 1e-13 * Vectors.largest(update.strain()) + 1e-22) {
                return update;
            }
            StressUpdate next = update;
            for (double share = 1; share > 1e-4; share /= 2) {
                double[] strain = update.strain().clone();
                Dense.scatter(strain, free, Vectors.scaled(-share, step));
                next = law.update(strain, conditions);
                if (Vectors.norm(Dense.gather(next.stress(), free)) < Vectors.norm(unwanted)) {
                    break;
                }
                if (Vectors.largest(step) < 1e-12) {
                    return update;
                }
            }
            update = next;
        }
        return update.with(update.strain(), Vectors.scaled(Double.NaN, update.stress()), update.tangent());
    }
}
