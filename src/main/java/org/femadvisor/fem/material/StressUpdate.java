package org.femadvisor.fem.material;

import org.ejml.data.DMatrixRMaj;

/**
 * A material point's answer to a strain.
 *
 * @param strain as given, but for components that the point is free to choose
 * @param state the trial state, to be committed if this strain turns out to be an equilibrium
 * @param energy the elastic energy per volume
 */
public record StressUpdate(
        double[] strain, double[] stress, DMatrixRMaj tangent, double[] state, double plasticStrain, double energy) {
    public StressUpdate with(double[] otherStrain, double[] otherStress, DMatrixRMaj otherTangent) {
        return new StressUpdate(otherStrain, otherStress, otherTangent, state, plasticStrain, energy);
    }
}
