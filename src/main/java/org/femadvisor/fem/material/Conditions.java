package org.femadvisor.fem.material;

/**
 * What a material point knows apart from its strain.
 *
 * @param thermalStrain the free expansion, in the material's axes
 * @param committed the state at the last equilibrium; never written to
 */
public record Conditions(double temperature, double[] thermalStrain, double[] committed, Tangent tangent) {}
