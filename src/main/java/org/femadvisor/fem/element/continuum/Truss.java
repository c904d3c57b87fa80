package org.femadvisor.fem.element.continuum;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.space.Cell;
import org.femadvisor.fem.space.Configuration;

/** A bar in uniaxial stress, straight or curved, with Green's strain under large displacements. */
public final class Truss implements Element {
    private final ElementData data;
    private final Cell cell;
    private final int[] freedoms;
    private final List<ShapePoint> rule;

    public Truss(ElementData data) {
        this.data = data;
        cell = data.cell();
        freedoms = data.freedoms();
        rule = data.model().mesh().type(data.element()).integrationPoints();
    }

    private IntegrationPoint point(ShapePoint at) {
        Vec3 along = at.tangent(0, cell.coordinates());
        Vec3 position = at.position(cell.coordinates());
        double volume = at.weight() * along.norm() * data.model().breadth(data.element(), position);
        Vec3[] gradients = Arrays.stream(at.derivatives()[0])
                .mapToObj(slope -> along.times(slope / along.dot(along)))
                .toArray(Vec3[]::new);
        return new IntegrationPoint(position, volume, gradients, new double[gradients.length]);
    }

    /** The weak form on the axial strain e = t . E t: f = int b s dV, and K = int b c b^T dV plus the stiffness of the stress. */
    @Override
    public Response respond(Configuration state, Tangent tangent) {
        double[] displacement = Dense.gather(state.displacement(), freedoms);
        double[] force = new double[freedoms.length];
        DMatrixRMaj stiffness = new DMatrixRMaj(freedoms.length, freedoms.length);
        DoubleArrayList trialState = new DoubleArrayList();
        List<PointResult> results = new ArrayList<>();
        for (ShapePoint at : rule) {
            IntegrationPoint point = point(at);
            Deformation deformation = Deformation.at(point, displacement, state.finite());
            double[] axial = dyad(at.tangent(0, cell.coordinates()).unit());
            double[] operator = Dense.transposedTimes(deformation.operator(), axial);
            StressUpdate update =
                    update(at, Vectors.dot(deformation.strain(), axial), trialState.size(), state, tangent);
            double[] stress = Vectors.scaled(update.stress()[0], axial);
            Vectors.add(force, point.volume() * update.stress()[0], operator);
            Dense.addOuter(stiffness, point.volume() * update.tangent().get(0, 0), operator, operator);
            if (state.finite()) {
                point.addStressStiffness(stiffness, point.volume(), stress);
            }
            trialState.add(update.state());
            double[] strain = Vectors.scaled(update.strain()[0], Voigt.withShear(2, axial));
            double[] cauchy = state.finite() ? cauchy(stress, deformation, update) : stress;
            results.add(new PointResult(
                    point.position(), point.volume(), strain, cauchy, stress, update.plasticStrain(), update.energy()));
        }
        return new Response(force, stiffness, trialState.toArray(), results, 0);
    }

    /** {@code offset} is where the point's state begins in that of the element. */
    private StressUpdate update(ShapePoint at, double strain, int offset, Configuration state, Tangent tangent) {
        MaterialModel material = data.material();
        MaterialLaw law = material.law(MaterialModel.Restriction.UNIAXIAL, null, state.finite());
        double temperature = Vectors.dot(at.values(), Dense.gather(state.temperature(), cell.functions()));
        double initial = Vectors.dot(at.values(), data.space().initialTemperatures(cell.functions()));
        double[] committed = state.committed(data.element(), offset, law.stateSize());
        return law.update(
                new double[] {strain, 0, 0, 0, 0, 0},
                new Conditions(temperature, material.thermalStrain(initial, temperature), committed, tangent));
    }

    /** F S F^T / J, with the change of volume that the material has chosen. */
    private static double[] cauchy(double[] stress, Deformation deformation, StressUpdate update) {
        double volumeRatio = Math.sqrt(Voigt.determinant(Voigt.rightCauchyGreen(update.strain())));
        return Vectors.scaled(1 / volumeRatio, Voigt.onAxes(stress, deformation.gradient()));
    }

    private static double[] dyad(Vec3 direction) {
        return IntStream.range(0, 6)
                .mapToDouble(k -> direction.get(Voigt.row(k)) * direction.get(Voigt.column(k)))
                .toArray();
    }

    @Override
    public DMatrixRMaj stressStiffness(Configuration state) {
        List<PointResult> results = respond(state, Tangent.NONE).points();
        DMatrixRMaj stiffness = new DMatrixRMaj(freedoms.length, freedoms.length);
        for (int p = 0; p < results.size(); p++) {
            point(rule.get(p))
                    .addStressStiffness(
                            stiffness, results.get(p).volume(), results.get(p).conjugate());
        }
        return stiffness;
    }

    @Override
    public DMatrixRMaj mass() {
        return Inertia.mass(data.model(), cell);
    }
}
