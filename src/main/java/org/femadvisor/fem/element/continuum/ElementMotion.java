package org.femadvisor.fem.element.continuum;

import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.space.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * The displacements of one element.
 *
 * @param previous those of the iteration before, from which a mixed iteration extrapolates its strains
 */
record ElementMotion(double[] displacement, double @Nullable [] previous) {
    static ElementMotion of(Configuration state, int[] freedoms) {
        double[] previous = state.previous();
        return new ElementMotion(
                Dense.gather(state.displacement(), freedoms),
                previous == null ? null : Dense.gather(previous, freedoms));
    }

    int size() {
        return displacement.length;
    }
}
