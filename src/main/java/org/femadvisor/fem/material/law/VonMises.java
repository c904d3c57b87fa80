package org.femadvisor.fem.material.law;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Table;

/**
 * Von Mises plasticity by radial return, with tabulated isotropic or kinematic hardening (Simo and Hughes,
 * Computational Inelasticity, box 3.2).
 */
record VonMises(LinearElastic elastic, Material.Plasticity hardening) implements MaterialLaw {
    /** What a point remembers, as a view of its part of the element's state. */
    private record History(double[] values) {
        private static final int BACK_STRESS = 6;
        private static final int EQUIVALENT = 12;
        static final int SIZE = 13;

        double plasticStrain(int component) {
            return values[component];
        }

        double backStress(int component) {
            return values[BACK_STRESS + component];
        }

        double equivalentStrain() {
            return values[EQUIVALENT];
        }

        /** After a flow along a normal, during which the centre of the yield surface has moved by some stress. */
        History after(double increment, double[] normal, double shift) {
            double[] flow = Voigt.withShear(2, normal);
            double[] next = values.clone();
            for (int k = 0; k < 6; k++) {
                next[k] += increment * flow[k];
                next[BACK_STRESS + k] += shift * normal[k] / 1.5;
            }
            next[EQUIVALENT] += increment;
            return new History(next);
        }
    }

    /** A point of the hardening curve. */
    private record Flow(double stress, double slope) {
        static Flow of(Table curve, double strain) {
            return new Flow(curve.at(strain)[0], curve.slope(strain));
        }
    }

    /** A point that sits on the yield surface is elastic, so that a new step can start by unloading. */
    private static final double ON_SURFACE = 1e-9;

    @Override
    public int stateSize() {
        return History.SIZE;
    }

    @Override
    public StressUpdate update(double[] strain, Conditions conditions) {
        History history = new History(conditions.committed());
        double temperature = conditions.temperature();
        DMatrixRMaj moduli = elastic.moduli(temperature);
        double shear = moduli.get(3, 3);
        double[] elasticStrain = new double[6];
        Arrays.setAll(elasticStrain, k -> strain[k] - conditions.thermalStrain()[k] - history.plasticStrain(k));
        double[] stress = Dense.times(moduli, elasticStrain);
        double[] relative = new double[6];
        Arrays.setAll(relative, k -> stress[k] - (k < 3 ? Voigt.trace(stress) / 3 : 0) - history.backStress(k));
        double trial = Voigt.vonMises(relative);
        double before = history.equivalentStrain();
        double radius = flow(hardening.kinematic() ? 0 : before, temperature).stress();
        if (!(trial > radius * (1 + ON_SURFACE))) {
            return new StressUpdate(
                    strain, stress, moduli, history.values(), before, Vectors.dot(stress, elasticStrain) / 2);
        }

        double increment = returnMapping(trial - radius, shear, before, temperature);
        Flow after = flow(before + increment, temperature);
        double[] normal = Vectors.scaled(1.5 / trial, relative);
        double shift = hardening.kinematic()
                ? after.stress() - flow(before, temperature).stress()
                : 0;
        History next = history.after(increment, normal, shift);
        Vectors.add(stress, -2 * shear * increment, normal);
        Vectors.add(elasticStrain, -increment, Voigt.withShear(2, normal));
        double shrinkage = conditions.tangent() == Tangent.CONTINUUM ? 0 : 3 * shear * increment / trial;
        return new StressUpdate(
                strain,
                stress,
                tangent(moduli, normal, shrinkage, after.slope()),
                next.values(),
                next.equivalentStrain(),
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
        double start = flow(before, temperature).stress();
        double low = 0;
        double high = (excess + start) / (3 * shear);
        double increment = 0;
        for (int iteration = 0; iteration < 80; iteration++) {
            Flow now = flow(before + increment, temperature);
            double residual = excess - 3 * shear * increment - (now.stress() - start);
            if (Math.abs(residual) <= 1e-14 * (excess + start)) {
                break;
            }
            low = residual > 0 ? increment : low;
            high = residual < 0 ? increment : high;
            double next = increment + residual / (3 * shear + now.slope());
            increment = next > low && next < high ? next : (low + high) / 2;
        }
        return increment;
    }

    /** The flow stress and its slope, interpolated between the curves of the two nearest temperatures. */
    private Flow flow(double strain, double temperature) {
        double[] temperatures = hardening.temperatures();
        int upper = 0;
        while (upper < temperatures.length - 1 && temperatures[upper] < temperature) {
            upper++;
        }
        Flow hot = Flow.of(hardening.curves().get(upper), strain);
        if (upper == 0 || !(temperature < temperatures[upper])) {
            return hot;
        }
        Flow cold = Flow.of(hardening.curves().get(upper - 1), strain);
        double share = (temperatures[upper] - temperature) / (temperatures[upper] - temperatures[upper - 1]);
        return new Flow(
                hot.stress() + share * (cold.stress() - hot.stress()),
                hot.slope() + share * (cold.slope() - hot.slope()));
    }
}
