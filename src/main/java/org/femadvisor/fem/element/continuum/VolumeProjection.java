package org.femadvisor.fem.element.continuum;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.mesh.ShapePoint;

/**
 * Replaces the change of volume at each point by its projection onto a constant or linear field, which frees an
 * element from volumetric locking. It is the mixed displacement-pressure method with the pressure condensed: Hughes'
 * B-bar at small strain, and C-bar = (theta / J)^(2/3) C at large strain (Simo, Taylor and Pister, CMAME 51, 1985).
 */
final class VolumeProjection {
    private static final double[] IDENTITY = {1, 1, 1, 0, 0, 0};

    private final List<IntegrationPoint> samples;
    private final List<Deformation> plain;
    private final DMatrixRMaj projector;
    private final boolean finite;
    private final double[] ratio;
    private final double[] projected;

    /** By point: the derivative of ln J, then of ln theta, by the displacements. */
    private final double[][] rate;

    private final double[][] projectedRate;

    VolumeProjection(List<IntegrationPoint> samples, List<Deformation> plain, DMatrixRMaj projector, boolean finite) {
        this.samples = samples;
        this.plain = plain;
        this.projector = projector;
        this.finite = finite;
        ratio = plain.stream()
                .mapToDouble(d -> finite ? d.volumeRatio() : Voigt.trace(d.strain()))
                .toArray();
        projected = Dense.times(projector, ratio);
        rate = plain.stream()
                .map(d -> Dense.transposedTimes(
                        d.operator(), finite ? Voigt.inverse(Voigt.rightCauchyGreen(d.strain())) : IDENTITY))
                .toArray(double[][]::new);
        projectedRate = new double[rate.length][rate[0].length];
        for (int p = 0; p < rate.length; p++) {
            for (int q = 0; q < rate.length; q++) {
                Vectors.add(projectedRate[p], projector.get(p, q) * (finite ? ratio[q] / projected[p] : 1), rate[q]);
            }
        }
    }

    /**
     * The least-squares projector between the points, onto a constant or onto a field linear in each reference axis.
     *
     * @param kept the share of the remaining change of volume that stays
     */
    static DMatrixRMaj projector(List<IntegrationPoint> samples, List<ShapePoint> rule, int terms, double kept) {
        DMatrixRMaj basis = new DMatrixRMaj(samples.size(), terms);
        for (int p = 0; p < samples.size(); p++) {
            for (int term = 0; term < terms; term++) {
                basis.set(p, term, term == 0 ? 1 : rule.get(p).natural().get(term - 1));
            }
        }
        DMatrixRMaj volumes =
                CommonOps_DDRM.diag(samples.stream().mapToDouble(IntegrationPoint::volume).toArray());
        DMatrixRMaj transposed = CommonOps_DDRM.transpose(basis, new DMatrixRMaj(terms, samples.size()));
        DMatrixRMaj projector =
                Dense.product(Dense.congruent(transposed, Dense.inverse(Dense.congruent(basis, volumes))), volumes);
        return CommonOps_DDRM.add(1 - kept, projector, kept, CommonOps_DDRM.identity(samples.size()), projector);
    }

    private double scale(int p) {
        return Math.pow(projected[p] / ratio[p], 2.0 / 3);
    }

    private double[] scaleRate(int p) {
        return Vectors.scaled(2.0 / 3, Vectors.plus(projectedRate[p], -1, rate[p]));
    }

    Deformation at(int p) {
        Deformation given = plain.get(p);
        DMatrixRMaj operator = given.operator().copy();
        if (!finite) {
            Dense.addOuter(operator, 0.5, IDENTITY, scaleRate(p));
            return new Deformation(
                    given.gradient(), Vectors.plus(given.strain(), (projected[p] - ratio[p]) / 3, IDENTITY), operator);
        }
        double scale = scale(p);
        Dense.addOuter(operator, 0.5, Vectors.plus(IDENTITY, 2, given.strain()), scaleRate(p));
        CommonOps_DDRM.scale(scale, operator);
        return new Deformation(
                given.gradient(),
                Vectors.plus(Vectors.scaled(scale, given.strain()), (scale - 1) / 2, IDENTITY),
                operator);
    }

    /** Adds the stress times the second derivative of the projected strain. */
    void addStressStiffness(DMatrixRMaj stiffness, List<double[]> stresses) {
        int count = samples.size();
        double[] pressure = new double[count];
        for (int p = 0; p < count; p++) {
            double weight = samples.get(p).volume() * scale(p);
            double[] stress = stresses.get(p);
            double[] force = Dense.transposedTimes(plain.get(p).operator(), stress);
            double[] scaleRate = scaleRate(p);
            pressure[p] = weight
                    * Vectors.dot(stress, Vectors.plus(IDENTITY, 2, plain.get(p).strain()))
                    / 3;
            samples.get(p).addStressStiffness(stiffness, weight, stress);
            Dense.addOuter(stiffness, weight, scaleRate, force);
            Dense.addOuter(stiffness, weight, force, scaleRate);
            Dense.addOuter(stiffness, 1.5 * pressure[p], scaleRate, scaleRate);
            Dense.addOuter(stiffness, -pressure[p], projectedRate[p], projectedRate[p]);
        }
        for (int q = 0; q < count; q++) {
            double spread = 0;
            for (int p = 0; p < count; p++) {
                spread += pressure[p] * projector.get(p, q) * ratio[q] / projected[p];
            }
            double[] inverse = Voigt.inverse(Voigt.rightCauchyGreen(plain.get(q).strain()));
            Dense.addOuter(stiffness, spread, rate[q], rate[q]);
            samples.get(q).addStressStiffness(stiffness, spread - pressure[q], inverse);
            Dense.addCongruent(
                    stiffness, 2 * (pressure[q] - spread), plain.get(q).operator(), Voigt.symmetricProduct(inverse));
        }
    }
}
