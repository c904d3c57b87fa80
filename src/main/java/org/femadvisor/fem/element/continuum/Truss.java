package org.femadvisor.fem.element.continuum;

import org.femadvisor.fem.space.Space;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.space.Configuration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.MaterialModel;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Model;

/** A bar in uniaxial stress, straight or curved, with Green's strain under large displacements. */
public final class Truss implements Element {
    private final Space space;
 private final Model model;
    private final int element;
    private final MaterialModel medium;
    private final int[] freedoms;

    public Truss(ElementData data) {
 space = data.space(); model = data.model(); element = data.element(); medium = data.material(); freedoms = data.freedoms(); }


    @Override
    public DMatrixRMaj mass() {
        return Inertia.mass(model, space.cell(element));
    }

    @Override
    public DMatrixRMaj stressStiffness(Configuration configuration) {
        List<PointResult> points = respond(configuration, Tangent.NONE).points();
        DMatrixRMaj stiffness = new DMatrixRMaj(freedoms.length, freedoms.length);
        for (int p = 0; p < points.size(); p++) {
            sample(p)
                    .addStressStiffness(
                            stiffness, points.get(p).volume(), points.get(p).conjugate());
        }
        return stiffness;
    }

    private IntegrationPoint sample(int index) {
        ShapePoint point = model.mesh().type(element).integrationPoints().get(index);
        double[] coordinates = model.mesh().coordinates(model.mesh().nodes(element));
        Vec3 along = point.tangent(0, coordinates);
        Vec3 position = point.position(coordinates);
        return new IntegrationPoint(
                position,
                point.weight() * along.norm() * model.breadth(element, position),
                Arrays.stream(point.derivatives()[0])
                        .mapToObj(slope -> along.times(slope / along.dot(along)))
                        .toArray(Vec3[]::new),
                new double[point.values().length]);
    }

    @Override
    public Response respond(Configuration configuration, Tangent tangent) {
        int[] nodes = model.mesh().nodes(element);
        double[] coordinates = model.mesh().coordinates(nodes);
        double[] displacement = Dense.gather(configuration.displacement(), freedoms);
        MaterialLaw law = medium.law(MaterialModel.Restriction.UNIAXIAL, null, configuration.finite());
        List<ShapePoint> rule = model.mesh().type(element).integrationPoints();
        double[] force = new double[freedoms.length];
        double[] state = new double[rule.size() * law.stateSize()];
        DMatrixRMaj stiffness = new DMatrixRMaj(freedoms.length, freedoms.length);
        List<PointResult> points = new ArrayList<>();
        for (int p = 0; p < rule.size(); p++) {
            ShapePoint point = rule.get(p);
            Vec3 along = point.tangent(0, coordinates).unit();
            IntegrationPoint sample = sample(p);
            double volume = sample.volume();
            Deformation deformation = Deformation.at(sample, displacement, configuration.finite());
            double[] axial = dyad(along);
            double[] operator = Dense.transposedTimes(deformation.operator(), axial);
            double temperature = Vectors.dot(point.values(), Dense.gather(configuration.temperature(), nodes));
            double initial = Vectors.dot(point.values(), space.initialTemperatures(nodes));
            StressUpdate update = law.update(
                    new double[] {Vectors.dot(deformation.strain(), axial), 0, 0, 0, 0, 0},
                    new Conditions(
                            temperature,
                            medium.thermalStrain(initial, temperature),
                            configuration.committed(element, p * law.stateSize(), law.stateSize()),
                            tangent));
            double stress = update.stress()[0];
            Vectors.add(force, volume * stress, operator);
            Dense.addOuter(stiffness, volume * update.tangent().get(0, 0), operator, operator);
            double[] cauchy = Vectors.scaled(stress, axial);
            if (configuration.finite()) {
                sample.addStressStiffness(stiffness, volume, cauchy);
                cauchy = Vectors.scaled(
                        1 / Math.sqrt(Voigt.determinant(Voigt.rightCauchyGreen(update.strain()))),
                        Voigt.onAxes(cauchy, deformation.gradient()));
            }
            System.arraycopy(update.state(), 0, state, p * law.stateSize(), law.stateSize());
            points.add(new PointResult(
                    sample.position(),
                    volume,
                    Vectors.scaled(update.strain()[0], Voigt.withShear(2, axial)),
                    cauchy,
                    Vectors.scaled(stress, axial),
                    update.plasticStrain(),
                    update.energy()));
        }
        return new Response(force, stiffness, state, points, 0);
    }

    private static double[] dyad(Vec3 direction) {
        return IntStream.range(0, 6)
                .mapToDouble(k -> direction.get(Voigt.row(k)) * direction.get(Voigt.column(k)))
                .toArray();
    }
}
