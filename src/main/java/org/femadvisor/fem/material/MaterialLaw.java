package org.femadvisor.fem.material;

import org.ejml.data.DMatrixRMaj;

/**
 * A relation between small strain and stress in three dimensions. The elements adapt it to plane stress, to bars and to
 * large strain, where it is given the logarithmic strain. Several threads use one instance, so it must keep no state.
 */
public interface MaterialLaw {
    /** How many numbers a point must remember. They start at zero. */
    int stateSize();

    /** The strain includes the thermal strain. The tangent must be symmetric. */
    StressUpdate update(double[] strain, Conditions conditions);

    /** The tangent of the unstrained material. */
    default DMatrixRMaj initialModuli(double temperature) {
        return update(
                        new double[6],
                        new Conditions(temperature, new double[6], new double[stateSize()], Tangent.CONSISTENT))
                .tangent();
    }
}
