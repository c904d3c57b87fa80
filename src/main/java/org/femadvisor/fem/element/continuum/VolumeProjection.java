package org.femadvisor.fem.element.continuum;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.ShapePoint;

/**
 * Replaces the change of volume at each point by its projection onto a constant or linear field, which frees an
 * element from volumetric locking. It is the mixed displacement-pressure method with the pressure condensed: Hughes'
 * B-bar at small strain, and C-bar = (theta / J)^(2/3) C at large strain (Simo, Taylor and Pister, CMAME 51, 1985).
 */
final class VolumeProjection implements Kinematics {
    private static final double[] IDENTITY = {1, 1, 1, 0, 0, 0};

    private final DisplacementKinematics displacements;
    private final List<IntegrationPoint> points;
    private final List<Deformation> compatible;
    private final DMatrixRMaj projector;
    private final boolean finite;
    private final double[] ratio;
    private final double[] projected;

    /** By point: the derivative of ln J, then of ln theta, by the displacements. */
    private final double[][] rate;

    private final double[][] projectedRate;

    /** Plane stress has no volume to keep, and one point has none to spare. */
    static boolean suits(ElementType type, List<IntegrationPoint> points) {
        return (type.hybrid() || type.formulation() == Formulation.SELECTIVE)
                && type.family() != Family.PLANE_STRESS
                && points.size() > 1;
    }

    static Kind kind(ElementData data, List<IntegrationPoint> points) {
        ElementType type = data.type();
        MaterialModel material = data.material();
        boolean linearPressure =
                !type.shape().simplex() && (type.shape().quadratic() || type.formulation() == Formulation.INCOMPATIBLE);
        // Higher modes can change volume without changing shape.
        // They keep a tenth of Young's modulus, or they would be free.
        double kept = type.formulation() == Formulation.SELECTIVE
                ? 0
                : Math.min(1, Math.sqrt(0.1 * material.modulus() / material.bulkModulus()));
        List<ShapePoint> rule = data.cell().points(type.integrationPoints());
        DMatrixRMaj projector =
                projector(points, rule, linearPressure ? 1 + type.shape().dimension() : 1, kept);
        return (displacement, finite) ->
                new VolumeProjection(DisplacementKinematics.of(points, displacement, finite), projector, finite);
    }

    private VolumeProjection(DisplacementKinematics displacements, DMatrixRMaj projector, boolean finite) {
        this.displacements = displacements;
        points = displacements.points();
        compatible = displacements.deformations();
        this.projector = projector;
        this.finite = finite;
        ratio = compatible.stream()
                .mapToDouble(d -> finite ? d.volumeRatio() : Voigt.trace(d.strain()))
                .toArray();
        projected = Dense.times(projector, ratio);
        rate = compatible.stream()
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
    private static DMatrixRMaj projector(List<IntegrationPoint> points, List<ShapePoint> rule, int terms, double kept) {
        DMatrixRMaj basis = new DMatrixRMaj(points.size(), terms);
        for (int p = 0; p < points.size(); p++) {
            for (int term = 0; term < terms; term++) {
                basis.set(p, term, term == 0 ? 1 : rule.get(p).natural().get(term - 1));
            }
        }
        DMatrixRMaj volumes = CommonOps_DDRM.diag(
                points.stream().mapToDouble(IntegrationPoint::volume).toArray());
        DMatrixRMaj transposed = CommonOps_DDRM.transpose(basis, new DMatrixRMaj(terms, points.size()));
        DMatrixRMaj projector =
                Dense.product(Dense.congruent(transposed, Dense.inverse(Dense.congruent(basis, volumes))), volumes);
        return CommonOps_DDRM.add(1 - kept, projector, kept, CommonOps_DDRM.identity(points.size()), projector);
    }

    private double scale(int p) {
        return Math.pow(projected[p] / ratio[p], 2.0 / 3);
    }

    private double[] scaleRate(int p) {
        return Vectors.scaled(2.0 / 3, Vectors.plus(projectedRate[p], -1, rate[p]));
    }

    @Override
    public Deformation compatible(int p) {
        return compatible.get(p);
    }

    @Override
    public boolean inverted() {
        return displacements.inverted();
    }

    @Override
    public Deformation at(int p) {
        Deformation given = compatible.get(p);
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

    @Override
    public void addCoupledStressStiffness(DMatrixRMaj stiffness, List<double[]> stresses) {
        int count = points.size();
        double[] pressure = new double[count];
        for (int p = 0; p < count; p++) {
            double weight = points.get(p).volume() * scale(p);
            double[] stress = stresses.get(p);
            double[] force = Dense.transposedTimes(compatible.get(p).operator(), stress);
            double[] scaleRate = scaleRate(p);
            pressure[p] = weight
                    * Vectors.dot(
                            stress, Vectors.plus(IDENTITY, 2, compatible.get(p).strain()))
                    / 3;
            points.get(p).addStressStiffness(stiffness, weight, stress);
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
            double[] inverse =
                    Voigt.inverse(Voigt.rightCauchyGreen(compatible.get(q).strain()));
            Dense.addOuter(stiffness, spread, rate[q], rate[q]);
            points.get(q).addStressStiffness(stiffness, spread - pressure[q], inverse);
            Dense.addCongruent(
                    stiffness,
                    2 * (pressure[q] - spread),
                    compatible.get(q).operator(),
                    Voigt.symmetricProduct(inverse));
        }
    }
}
