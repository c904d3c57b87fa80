package org.femadvisor.fem.material;

import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Table;

/**
 * Von Mises plasticity by radial return, with tabulated isotropic or kinematic hardening (Simo and Hughes,
 * Computational Inelasticity, box 3.2). The state is the plastic strain, the back stress and the equivalent plastic strain.
 */
record VonMises(LinearElastic elastic, Material.Plasticity hardening) implements MaterialLaw {
    private static final int EQUIVALENT = 12;

    /** A point that sits on the yield surface is elastic, so that a new step can start by unloading. */
    private static final double ON_SURFACE = 1e-9;

    @Override
    public int stateSize() {
        return EQUIVALENT + 1;
    }

    @Override
    public StressUpdate update(double[] strain, Conditions conditions) {
        double[] state = conditions.committed();
        double temperature = conditions.temperature();
        DMatrixRMaj moduli = elastic.moduli(temperature);
        double shear = moduli.get(3, 3);
        double[] elasticStrain = Vectors.plus(Vectors.plus(strain, -1, conditions.thermalStrain()), -1, state);
        double[] stress = Dense.times(moduli, elasticStrain);
        double[] relative = new double[6];
        for (int k = 0; k < 6; k++) {
            relative[k] = stress[k] - (k < 3 ? Voigt.trace(stress) / 3 : 0) - state[6 + k];
        }
        double trial = Voigt.vonMises(relative);
        double before = state[EQUIVALENT];
        double radius = flow(hardening.kinematic() ? 0 : before, temperature)[0];
        if (!(trial > radius * (1 + ON_SURFACE))) {
            return new StressUpdate(strain, stress, moduli, state, before, Vectors.dot(stress, elasticStrain) / 2);
        }
        double increment = returnMapping(trial - radius, shear, before, temperature);
        double[] after = flow(before + increment, temperature);
        double[] normal = Vectors.scaled(1.5 / trial, relative);
        double[] plastic = Voigt.withShear(2, normal);
        double[] next = state.clone();
        for (int k = 0; k < 6; k++) {
            next[k] += increment * plastic[k];
            next[6 + k] += hardening.kinematic() ? (after[0] - flow(before, temperature)[0]) * normal[k] / 1.5 : 0;
        }
        next[EQUIVALENT] += increment;
        Vectors.add(stress, -2 * shear * increment, normal);
        Vectors.add(elasticStrain, -increment, plastic);
        double shrinkage = conditions.tangent() == Tangent.CONTINUUM ? 0 : 3 * shear * increment / trial;
        return new StressUpdate(
                strain,
                stress,
                tangent(moduli, normal, shrinkage, after[1]),
                next,
                next[EQUIVALENT],
                Vectors.dot(stress, elasticStrain) / 2);
    }

    /** C - 2 G s P_dev - (4 / 3) G (3 G / (3 G + H) - s) n n, where the return has shrunk the deviator by the share s. */
    private static DMatrixRMaj tangent(DMatrixRMaj moduli, double[] normal, double shrinkage, double slope) {
        double shear = moduli.get(3, 3);
        DMatrixRMaj tangent = moduli.copy();
        for (int a = 0; a < 6; a++) {
            for (int b = 0; b < 6; b++) {
                tangent.add(
                        a,
                        b,
                        -2 * shear * shrinkage * ((a == b ? (a < 3 ? 1 : 0.5) : 0) - (a < 3 && b < 3 ? 1.0 / 3 : 0)));
            }
        }
        Dense.addOuter(tangent, -4.0 / 3 * shear * (3 * shear / (3 * shear + slope) - shrinkage), normal, normal);
        return tangent;
    }

    /** Solves excess = 3 G dp + k(p + dp) - k(p) by Newton's method, kept within a bracket against the table's corners. */
    private double returnMapping(double excess, double shear, double before, double temperature) {
        double start = flow(before, temperature)[0];
        double low = 0;
        double high = (excess + start) / (3 * shear);
        double increment = 0;
        for (int iteration = 0; iteration < 80; iteration++) {
            double[] now = flow(before + increment, temperature);
            double residual = excess - 3 * shear * increment - (now[0] - start);
            if (Math.abs(residual) <= 1e-14 * (excess + start)) {
                break;
            }
            low = residual > 0 ? increment : low;
            high = residual < 0 ? increment : high;
            double next = increment + residual / (3 * shear + now[1]);
            increment = next > low && next < high ? next : (low + high) / 2;
        }
        return increment;
    }

    /** The flow stress and its slope, interpolated between the curves of the two nearest temperatures. */
    private double[] flow(double strain, double temperature) {
        double[] temperatures = hardening.temperatures();
        int upper = 0;
        while (upper < temperatures.length - 1 && temperatures[upper] < temperature) {
            upper++;
        }
        Table hot = hardening.curves().get(upper);
        double[] flow = {hot.at(strain)[0], hot.slope(strain)};
        if (upper > 0 && temperature < temperatures[upper]) {
            Table cold = hardening.curves().get(upper - 1);
            double share = (temperatures[upper] - temperature) / (temperatures[upper] - temperatures[upper - 1]);
            Vectors.add(flow, share, new double[] {cold.at(strain)[0] - flow[0], cold.slope(strain) - flow[1]});
        }
        return flow;
    }
}
