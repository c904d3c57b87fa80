package org.femadvisor.fem.material.law;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Spectrum;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Table;

/**
 * A hyperelastic potential at one temperature, as a function of the logarithmic principal stretches e. Its deviatoric
 * part is a polynomial in the invariants or Ogden's sum of powers; its volumetric part is the sum of (J - 1)^2i / D_i.
 */
public final class StrainEnergy {
    /** An incompressible material gets a bulk modulus of this many times its shear modulus. */
    private static final double PENALTY = 1e5;

    /** The energy with its first and second derivatives by the three logarithmic stretches. */
    public record Value(double energy, double[] gradient, DMatrixRMaj hessian) {}

    private final Material.Potential potential;
    private final int order;
    private final double[] constants;

    public StrainEnergy(Material.Hyperelasticity law, double temperature) {
        potential = law.potential();
        order = law.order();
        constants = law.constants().at(temperature);
    }

    /** D1, which is 2 over the bulk modulus. */
    public double compressibility() {
        if (potential == Material.Potential.STEIN_WRIGGERS) {
            return 6 * (1 - 2 * constants[1]) / constants[0];
        }
        return constants[constants.length - order];
    }

    public double shearModulus() {
        DMatrixRMaj hessian = deviatoric(new double[3]).hessian();
        return (hessian.get(0, 0) - hessian.get(0, 1)) / 2;
    }

    /** The isotropic constants of the unstrained material. */
    public Material.Elasticity initial(Place place) {
        double ratio = shearModulus() * compressibility() / 2;
        double poisson = (3 - 2 * ratio) / (6 + 2 * ratio);
        return new Material.Elasticity(Material.Symmetry.ISOTROPIC, new Table(place, new double[1], new double[][] {
            {2 * shearModulus() * (1 + poisson), poisson}
        }));
    }

    /** The stretch, up to 10, at which uniaxial, biaxial or planar loading first needs less work (Drucker's test). */
    public double stableStretch() {
        for (double stretch = 1; stretch < 10; stretch *= 1.02) {
            double e = Math.log(stretch);
            for (double[] strains : new double[][] {{e, -e / 2, -e / 2}, {-e, e / 2, e / 2}, {e, -e, 0}}) {
                if (Spectrum.of(deviatoric(strains).hessian()).values()[0] < -1e-6 * Math.abs(shearModulus())) {
                    return stretch;
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The sum of exp(power * d) over the deviators d of the strains. */
    private static Value powerSum(double[] strains, double power) {
        Value sum = new Value(0, new double[3], new DMatrixRMaj(3, 3));
        double total = 0;
        for (int a = 0; a < 3; a++) {
            double[] deviator = {-1.0 / 3, -1.0 / 3, -1.0 / 3};
            deviator[a] += 1;
            // Less one, which keeps the digits of small strains; the deviators of a constant cancel.
            double excess = Math.expm1(power * Vectors.dot(deviator, strains));
            total += excess;
            Vectors.add(sum.gradient, power * excess, deviator);
            Dense.addOuter(sum.hessian, power * power * (excess + 1), deviator, deviator);
        }
        return new Value(total, sum.gradient, sum.hessian);
    }

    private Value deviatoric(double[] strains) {
        double energy = 0;
        double[] gradient = new double[3];
        DMatrixRMaj hessian = new DMatrixRMaj(3, 3);
        if (potential == Material.Potential.OGDEN) {
            for (int i = 0; i < order; i++) {
                double power = constants[2 * i + 1];
                double factor = power == 0 ? 0 : 2 * constants[2 * i] / (power * power);
                Value sum = powerSum(strains, power);
                energy += factor * sum.energy;
                Vectors.add(gradient, factor, sum.gradient);
                CommonOps_DDRM.addEquals(hessian, factor, sum.hessian);
            }
            return new Value(energy, gradient, hessian);
        }
        Value first = powerSum(strains, 2);
        if (potential == Material.Potential.STEIN_WRIGGERS) {
            double half = constants[0] / (4 + 4 * constants[1]);
            CommonOps_DDRM.scale(half, first.hessian);
            return new Value(half * first.energy, Vectors.scaled(half, first.gradient), first.hessian);
        }
        Value second = powerSum(strains, -2);
        for (int degree = 1, index = 0; degree <= order; degree++) {
            for (int j = 0; j <= (potential == Material.Potential.POLYNOMIAL ? degree : 0); j++) {
                int i = degree - j;
                double c = constants[index++];
                energy += c * derivative(first, i, 0) * derivative(second, j, 0);
                double byFirst = c * derivative(first, i, 1) * derivative(second, j, 0);
                double bySecond = c * derivative(first, i, 0) * derivative(second, j, 1);
                double mixed = c * derivative(first, i, 1) * derivative(second, j, 1);
                Vectors.add(gradient, byFirst, first.gradient);
                Vectors.add(gradient, bySecond, second.gradient);
                CommonOps_DDRM.addEquals(hessian, byFirst, first.hessian);
                CommonOps_DDRM.addEquals(hessian, bySecond, second.hessian);
                Dense.addOuter(
                        hessian,
                        c * derivative(first, i, 2) * derivative(second, j, 0),
                        first.gradient,
                        first.gradient);
                Dense.addOuter(
                        hessian,
                        c * derivative(first, i, 0) * derivative(second, j, 2),
                        second.gradient,
                        second.gradient);
                Dense.addOuter(hessian, mixed, first.gradient, second.gradient);
                Dense.addOuter(hessian, mixed, second.gradient, first.gradient);
            }
        }
        return new Value(energy, gradient, hessian);
    }

    /** A derivative of (I - 3)^power by the invariant I. */
    private static double derivative(Value invariant, int power, int times) {
        return times > power
                ? 0
                : (times > 0 ? power : 1) * (times > 1 ? power - 1 : 1) * Math.pow(invariant.energy, power - times);
    }

    private Value steinWriggers(double[] strains) {
        double shear = constants[0] / (2 + 2 * constants[1]);
        double lame = 2 * shear * constants[1] / (1 - 2 * constants[1]);
        double volume = strains[0] + strains[1] + strains[2];
        double[] excess =
                Arrays.stream(strains).map(strain -> Math.expm1(2 * strain)).toArray();
        DMatrixRMaj hessian = CommonOps_DDRM.diag(
                Arrays.stream(excess).map(square -> 2 * shear * (1 + square)).toArray());
        CommonOps_DDRM.add(hessian, lame);
        return new Value(
                lame * volume * volume / 2 + shear * (Arrays.stream(excess).sum() / 2 - volume),
                Arrays.stream(excess)
                        .map(square -> lame * volume + shear * square)
                        .toArray(),
                hessian);
    }

    public Value at(double[] strains) {
        if (potential == Material.Potential.STEIN_WRIGGERS) {
            return steinWriggers(strains);
        }
        Value value = deviatoric(strains);
        double change = Math.expm1(strains[0] + strains[1] + strains[2]);
        double energy = value.energy;
        double pressure = 0;
        double bulk = 0;
        for (int i = 1; i <= order; i++) {
            double given = constants[constants.length - order + i - 1];
            double unstated = i == 1 && given <= 0 ? PENALTY * shearModulus() / 2 : 0;
            double inverse = given > 0 ? 1 / given : unstated;
            energy += inverse * Math.pow(change, 2 * i);
            pressure += inverse * 2 * i * Math.pow(change, 2 * i - 1);
            bulk += inverse * 2 * i * (2 * i - 1) * Math.pow(change, 2 * i - 2);
        }
        double ratio = 1 + change;
        double[] ones = {1, 1, 1};
        Vectors.add(value.gradient, pressure * ratio, ones);
        Dense.addOuter(value.hessian, (pressure + bulk * ratio) * ratio, ones, ones);
        return new Value(energy, value.gradient, value.hessian);
    }
}
