package org.femadvisor.fem.material.law;

import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.Principal;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.material.Voigt;

/**
 * A law in Hencky's strain ln(C) / 2, seen in Green's strain. Any small-strain law thus becomes a finite-strain one
 * (Miehe, Apel and Lambrecht, CMAME 191, 2002). The derivatives of the logarithm are its divided differences in the
 * principal axes.
 */
record Logarithmic(MaterialLaw law) implements MaterialLaw {
    @Override
    public int stateSize() {
        return law.stateSize();
    }

    @Override
    public StressUpdate update(double[] strain, Conditions conditions) {
        Principal principal = Principal.ofStrain(strain);
        double[] logs = new double[3];
        double[] squares = new double[3];
        for (int a = 0; a < 3; a++) {
            logs[a] = Math.log1p(2 * principal.values()[a]) / 2;
            squares[a] = 1 + 2 * principal.values()[a];
        }
        StressUpdate inner = law.update(principal.strainWith(logs), conditions);
        DMatrixRMaj toPrincipal = Voigt.strainTransform(principal.axes());
        DMatrixRMaj scaled = toPrincipal.copy();
        DMatrixRMaj back = new DMatrixRMaj(6, 6);
        for (int k = 0; k < 6; k++) {
            for (int m = 0; m < 6; m++) {
                scaled.set(k, m, toPrincipal.get(k, m) * first(squares[Voigt.row(k)], squares[Voigt.column(k)]));
                back.set(m, k, toPrincipal.get(k, m) * (m < 3 ? 1 : 2) / (k < 3 ? 1 : 2));
            }
        }
        DMatrixRMaj derivative = Dense.product(back, scaled);
        DMatrixRMaj tangent = new DMatrixRMaj(6, 6);
        if (conditions.tangent() != Tangent.NONE) {
            Dense.addCongruent(tangent, 1, derivative, inner.tangent());
            Dense.addCongruent(
                    tangent, 1, toPrincipal, curvature(Voigt.onAxes(inner.stress(), principal.axes()), squares));
        }
        return inner.with(strain, Dense.transposedTimes(derivative, inner.stress()), tangent);
    }

    /** The stress times the second derivative of the logarithmic strain, in the principal axes. */
    private static DMatrixRMaj curvature(double[] stress, double[] squares) {
        DMatrixRMaj matrix = new DMatrixRMaj(6, 6);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                for (int k = 0; k < 3; k++) {
                    double term = 4 * stress[Voigt.index(i, j)] * second(squares[i], squares[k], squares[j]);
                    matrix.add(Voigt.index(i, k), Voigt.index(k, j), term * (i == k ? 1 : 0.5) * (k == j ? 1 : 0.5));
                }
            }
        }
        return matrix;
    }

    private static double first(double a, double b) {
        return a == b ? 1 / a : Math.log1p((a - b) / b) / (a - b);
    }

    private static double second(double a, double b, double c) {
        double low = Math.min(a, Math.min(b, c));
        double high = Math.max(a, Math.max(b, c));
        double middle = a + b + c - low - high;
        double mean = (a + b + c) / 3;
        return high - low < 1e-5 * mean
                ? -0.5 / (mean * mean)
                : (first(high, middle) - first(middle, low)) / (high - low);
    }
}
