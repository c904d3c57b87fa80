package org.femadvisor.fem.element.structural;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.space.Configuration;

/** The weak form of a beam or shell in one state, on all six freedoms of its nodes. */
final class FibreSums {
    /** The stress resultants that are conjugate to a station's strains, and their derivatives. */
    private record Resultants(double[] values, DMatrixRMaj moduli) {}

    private final ElementData data;
    private final StructuralKinematics kinematics;
    private final Configuration state;
    private final Tangent tangent;
    private final double[] force;
    private final DMatrixRMaj stiffness;
    private final List<Strain> stressed = new ArrayList<>();
    private final DoubleArrayList stresses = new DoubleArrayList();
    private final DoubleArrayList trialState = new DoubleArrayList();
    private final List<PointResult> points = new ArrayList<>();
    private final List<double[]> resultants = new ArrayList<>();
    private final DoubleArrayList elasticForces = new DoubleArrayList();
    private double elasticEnergy;

    FibreSums(
            ElementData data,
            FibreModel fibres,
            StructuralKinematics kinematics,
            Configuration state,
            Tangent tangent) {
        this.data = data;
        this.kinematics = kinematics;
        this.state = state;
        this.tangent = tangent;
        force = new double[kinematics.pose().size()];
        stiffness = tangent == Tangent.NONE ? new DMatrixRMaj(0, 0) : new DMatrixRMaj(force.length, force.length);
        double meanTemperature = Arrays.stream(data.cell().functions())
                .mapToDouble(node -> state.temperature()[node])
                .average()
                .orElse(0);
        IdentityHashMap<Material, DMatrixRMaj> moduli = new IdentityHashMap<>();
        for (FibreModel.ElasticStrain elastic : fibres.elasticStrains()) {
            add(
                    elastic,
                    moduli.computeIfAbsent(
                            elastic.material(),
                            material -> data.material(material).moduli(meanTemperature)));
        }
        for (FibreModel.Station station : fibres.stations()) {
            DMatrixRMaj elastic = moduli.get(station.points().get(0).material());
            add(station, elastic == null ? 0 : elastic.get(3, 3) * kinematics.value(station.twist()));
        }
    }

    /** f += k e de/du, and K += k de/du de/du^T. */
    private void add(FibreModel.ElasticStrain elastic, DMatrixRMaj moduli) {
        double shearModulus = moduli.get(elastic.component(), elastic.component());
        double spring = 1
                / (1 / (elastic.volume() * shearModulus)
                        + elastic.bending() / data.material(elastic.material()).modulus());
        double strain = kinematics.value(elastic.strain());
        double[] gradient = kinematics.gradient(elastic.strain());
        Vectors.add(force, spring * strain, gradient);
        if (tangent != Tangent.NONE) {
            Dense.addOuter(stiffness, spring, gradient, gradient);
        }
        noteStress(elastic.strain(), spring * kinematics.about(elastic.strain(), strain));
        elasticForces.add(spring * strain);
        elasticEnergy += spring * strain * strain / 2;
    }

    /** f += B^T N, and K += B^T D B, for the resultants N and their moduli D. */
    private void add(FibreModel.Station station, double torsionStress) {
        int count = station.strains().size();
        double[] strains = new double[count];
        double[] about = new double[count];
        double[][] operator = new double[count][];
        for (int k = 0; k < count; k++) {
            Strain strain = station.strains().get(k);
            strains[k] = kinematics.value(strain);
            about[k] = kinematics.about(strain, strains[k]);
            operator[k] = kinematics.gradient(strain);
        }
        Resultants section = integrateAcross(station, about, torsionStress);
        double[] acting =
                Vectors.plus(section.values(), 1, Dense.times(section.moduli(), Vectors.plus(strains, -1, about)));
        for (int k = 0; k < count; k++) {
            Vectors.add(force, acting[k], operator[k]);
            noteStress(station.strains().get(k), section.values()[k]);
        }
        if (tangent != Tangent.NONE) {
            Dense.addCongruent(stiffness, 1, new DMatrixRMaj(operator), section.moduli());
        }
        resultants.add(section.values());
    }

    /** N = int L^T S dV and D = int L^T C L dV, where the levers L give a fibre's strain from those of the station. */
    private Resultants integrateAcross(FibreModel.Station station, double[] strains, double torsionStress) {
        int[] nodes = data.cell().functions();
        double temperature = Vectors.dot(station.shares(), Dense.gather(state.temperature(), nodes));
        double initial = Vectors.dot(station.shares(), data.space().initialTemperatures(nodes));
        MaterialModel.Restriction restriction = data.type().family() == Family.SHELL
                ? MaterialModel.Restriction.PLANE_STRESS
                : MaterialModel.Restriction.UNIAXIAL;
        Tangent wanted = tangent == Tangent.NONE && kinematics.mixed() ? Tangent.CONSISTENT : tangent;
        Vec3[] toGlobal = toGlobal(station);
        Resultants sums = new Resultants(new double[strains.length], new DMatrixRMaj(strains.length, strains.length));
        for (FibreModel.Point point : station.points()) {
            MaterialModel material = data.material(point.material());
            MaterialLaw law = material.law(restriction, point.axes(), state.finite());
            double[] committed = state.committed(data.element(), trialState.size(), law.stateSize());
            StressUpdate update = law.update(
                    Dense.times(point.levers(), strains),
                    new Conditions(temperature, material.thermalStrain(initial, temperature), committed, wanted));
            Vectors.add(sums.values(), point.volume(), Dense.transposedTimes(point.levers(), update.stress()));
            if (wanted != Tangent.NONE) {
                Dense.addCongruent(sums.moduli(), point.volume(), point.levers(), update.tangent());
            }
            trialState.add(update.state());
            points.add(result(station.position(), point.volume(), update, torsionStress, toGlobal));
        }
        return sums;
    }

    /** The global axes in the station's own. */
    private Vec3[] toGlobal(FibreModel.Station station) {
        Vec3 first = kinematics.pose().at(station.axes().get(0)).unit();
        Vec3 second = kinematics.pose().at(station.axes().get(1)).across(first).unit();
        Vec3 third = first.cross(second);
        Vec3[] axes = new Vec3[3];
        Arrays.setAll(axes, k -> new Vec3(first.get(k), second.get(k), third.get(k)));
        return axes;
    }

    private static PointResult result(
            Vec3 position, double volume, StressUpdate update, double torsionStress, Vec3[] toGlobal) {
        double[] local = update.stress().clone();
        local[Voigt.index(0, 1)] += torsionStress;
        double[] stress = Voigt.onAxes(local, toGlobal);
        double[] strain = Voigt.withShear(2, Voigt.onAxes(Voigt.withShear(0.5, update.strain()), toGlobal));
        return new PointResult(position, volume, strain, stress, stress, update.plasticStrain(), update.energy());
    }

    private void noteStress(Strain strain, double stress) {
        stressed.add(strain);
        stresses.add(stress);
    }

    double[] force() {
        return force;
    }

    /** The material's part of the tangent; empty if none was asked for. */
    DMatrixRMaj stiffness() {
        return stiffness;
    }

    /** The sum of each stress times the second derivative of its strain. */
    DMatrixRMaj stressStiffness() {
        List<Strain.Term> work = IntStream.range(0, stressed.size())
                .boxed()
                .flatMap(k -> stressed.get(k).times(stresses.get(k)).terms().stream())
                .toList();
        return kinematics.pose().curvature(new Strain(work), true);
    }

    double[] trialState() {
        return trialState.toArray();
    }

    /** The energy of the elastic strains is spread evenly over the material points. */
    List<PointResult> results() {
        double spread =
                elasticEnergy / points.stream().mapToDouble(PointResult::volume).sum();
        return points.stream()
                .map(point -> new PointResult(
                        point.position(),
                        point.volume(),
                        point.strain(),
                        point.stress(),
                        point.conjugate(),
                        point.plasticStrain(),
                        point.energy() + spread))
                .toList();
    }

    /** By station, in the order of its strains. */
    List<double[]> resultants() {
        return resultants;
    }

    /** What is conjugate to one of the elastic strains. */
    double elasticForce(int index) {
        return elasticForces.get(index);
    }
}
