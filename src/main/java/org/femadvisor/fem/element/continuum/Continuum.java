package org.femadvisor.fem.element.continuum;

import org.femadvisor.fem.space.Space;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.space.Cell;
import java.util.Arrays;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.element.Extrapolation;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.space.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.MaterialModel;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Every solid, plane and axisymmetric element, in total Lagrangian form: f = int B^T S dV and K = int B^T C B dV plus
 * the stress stiffness. Shape, quadrature and formulation are data.
 */
public final class Continuum implements Element {
    private final Model model; private final Space space; private final Cell cell; private final List<ShapePoint> rule;
    private final int element;
    private final ElementType type;
    private final MaterialModel medium;
    private final int[] freedoms;
    private final List<IntegrationPoint> samples;

    private final @Nullable DMatrixRMaj projector;

    public Continuum(ElementData data) {
 space = data.space(); model = data.model(); element = data.element(); type = data.type(); medium = data.material(); cell = data.cell();
 freedoms = data.freedoms(); rule = cell.points(type.integrationPoints()); samples = IntegrationPoint.of(model, cell, type);
        boolean planeStress = type.family() == Family.PLANE_STRESS;
        boolean mixed =
                (type.hybrid() || type.formulation() == Formulation.SELECTIVE) && !planeStress && samples.size() > 1;
        boolean linearPressure =
                !type.shape().simplex() && (type.shape().quadratic() || type.formulation() == Formulation.INCOMPATIBLE);
        // Higher modes can change volume without changing shape. They keep a tenth of Young's modulus, or they would be
        // free.
        double kept = type.formulation() == Formulation.SELECTIVE
                ? 0
                : Math.min(1, Math.sqrt(0.1 * medium.modulus() / medium.bulkModulus()));
        projector = mixed
                ? VolumeProjection.projector(
                        samples,
                        type.integrationPoints(),
                        linearPressure ? 1 + type.shape().dimension() : 1,
                        kept)
                : null;
    }


    private MaterialLaw law(int point, boolean finite) {
        Frame orientation = Objects.requireNonNull(model.section(element)).orientation();
        return medium.law(
                type.family() == Family.PLANE_STRESS ? MaterialModel.Restriction.PLANE_STRESS : MaterialModel.Restriction.NONE,
                orientation == null
                        ? null
                        : orientation.axesAt(samples.get(point).position()),
                finite);
    }

    @Override
    public DMatrixRMaj mass() {
        if (type.formulation() != Formulation.INCOMPATIBLE) {
            return Inertia.mass(model, cell);
        }
        int size = freedoms.length + type.shape().dimension() * type.shape().dimension();
        DMatrixRMaj stiffness = integrate(Configuration.initial(space), new double[size], null, Tangent.CONSISTENT)
                .tangent();
        return Dense.congruent(InnerModes.following(stiffness, freedoms.length), Inertia.spread(Inertia.integral(model, cell, Quadrature.of(type.shape(), 3), point -> { double[] v = Arrays.copyOf(point.values(), type.nodeCount() + type.shape().dimension()); for (int a = 0; a < type.shape().dimension(); a++) { v[type.nodeCount() + a] = 1 - Math.pow(point.natural().get(a), 2); } return v; }), CommonOps_DDRM.identity(type.shape().dimension())));
    }

    @Override
    public DMatrixRMaj stressStiffness(Configuration configuration) {
        List<PointResult> points = respond(configuration, Tangent.NONE).points();
        int size = samples.get(0).gradients().length * type.shape().dimension();
        DMatrixRMaj stiffness = new DMatrixRMaj(size, size);
        for (int p = 0; p < points.size(); p++) {
            samples.get(p)
                    .addStressStiffness(
                            stiffness, samples.get(p).volume(), points.get(p).conjugate());
        }
        return CommonOps_DDRM.extract(stiffness, 0, freedoms.length, 0, freedoms.length);
    }

    @Override
    public Response respond(Configuration configuration, Tangent tangent) {
        double[] displacement = Dense.gather(configuration.displacement(), freedoms);
        double[] previous = configuration.previous() == null ? null : Dense.gather(configuration.previous(), freedoms);
        if (type.formulation() == Formulation.INCOMPATIBLE) {
            int modes = type.shape().dimension() * type.shape().dimension();
            double[] committed = configuration.committed(
                    element, samples.size() * law(0, false).stateSize(), modes);
            InnerModes inner = new InnerModes(
                    (all, earlier, kind) -> integrate(configuration, all, earlier, kind),
                    committed,
                    model.mesh().radius(model.mesh().nodes(element)),
                    !configuration.finite() && !medium.logarithmic());
            return inner.condense(displacement, previous, tangent);
        }
        Response response = integrate(configuration, displacement, previous, tangent);
        if (type.formulation() != Formulation.REDUCED || type.shape().quadratic()) {
            return response;
        }
        int[] nodes = model.mesh().nodes(element);
        DMatrixRMaj hourglass =
                Hourglass.stiffness(type.shape(), model.mesh().coordinates(nodes), samples.get(0), medium.modulus());
        double[] force = Dense.times(hourglass, displacement);
        if (tangent != Tangent.NONE) {
            CommonOps_DDRM.addEquals(response.tangent(), hourglass);
        }
        return new Response(
                Vectors.plus(response.force(), 1, force),
                response.tangent(),
                response.state(),
                response.points(),
                Vectors.dot(force, displacement) / 2);
    }

    private List<Deformation> plain(double[] displacement, boolean finite) {
        List<Deformation> plain = new ArrayList<>(samples.size());
        samples.forEach(sample -> plain.add(Deformation.at(sample, displacement, finite)));
        return plain;
    }

    /** The strain at each point as extrapolated from earlier displacements. A law that follows the volume gets that extrapolated too. */
    private List<double[]> extrapolated(double[] previous, double[] displacement) {
        List<Deformation> plain = plain(previous, true);
        VolumeProjection projection = projector == null ? null : new VolumeProjection(samples, plain, projector, true);
        double[] change = Vectors.plus(displacement, -1, previous);
        return IntStream.range(0, samples.size())
                .mapToObj(p -> (projection == null ? plain.get(p) : projection.at(p))
                        .extrapolated(change, medium.logarithmic() && type.family() != Family.PLANE_STRESS))
                .toList();
    }

    private Response integrate(
            Configuration configuration, double[] displacement, double @Nullable [] previous, Tangent tangent) {
        boolean finite = configuration.finite();
        List<double[]> about = previous == null ? List.of() : extrapolated(previous, displacement);
        double[] initial = Extrapolation.temperatures(type, cell, rule, space.initialTemperatures(cell.functions()));
 double[] temperature = Extrapolation.temperatures(type, cell, rule, Dense.gather(configuration.temperature(), cell.functions()));
 List<Deformation> plain = plain(displacement, finite);
        VolumeProjection projection =
                projector == null ? null : new VolumeProjection(samples, plain, projector, finite);
        int size = tangent == Tangent.NONE ? 0 : displacement.length;
        int stateSize = law(0, finite).stateSize();
        DMatrixRMaj stiffness = new DMatrixRMaj(size, size);
        double[] force = new double[displacement.length];
        double[] state = new double[stateSize * samples.size()];
        List<double[]> stresses = new ArrayList<>(samples.size());
        List<PointResult> points = new ArrayList<>(samples.size());
        for (int p = 0; p < samples.size(); p++) {
            IntegrationPoint sample = samples.get(p);
            Deformation deformation = projection == null ? plain.get(p) : projection.at(p);
            StressUpdate update = law(p, finite)
                    .update(
                            about.isEmpty() ? deformation.strain() : about.get(p),
                            new Conditions(
                                    temperature[p],
                                    medium.thermalStrain(initial[p], temperature[p]),
                                    configuration.committed(element, p * stateSize, stateSize),
                                    about.isEmpty() || tangent != Tangent.NONE ? tangent : Tangent.CONSISTENT));
            double[] stress = about.isEmpty()
                    ? update.stress()
                    : Vectors.plus(
                            update.stress(),
                            1,
                            Dense.times(update.tangent(), Vectors.plus(deformation.strain(), -1, about.get(p))));
            // A cell turned inside out has the same Green strain as its mirror image, so it must be refused here.
            Vectors.add(
                    force,
                    deformation.volumeRatio() > 0 ? sample.volume() : Double.NaN,
                    Dense.transposedTimes(deformation.operator(), stress));
            if (size > 0) {
                Dense.addUpperCongruent(stiffness, sample.volume(), deformation.operator(), update.tangent());
            }
            if (size > 0 && finite && projection == null) {
                sample.addStressStiffness(stiffness, sample.volume(), update.stress());
            }
            System.arraycopy(update.state(), 0, state, p * stateSize, stateSize);
            stresses.add(update.stress());
            points.add(new PointResult(
                    sample.position(),
                    sample.volume(),
                    update.strain(),
                    finite ? plain.get(p).cauchy(update) : update.stress(),
                    update.stress(),
                    update.plasticStrain(),
                    update.energy()));
        }
        if (size > 0 && finite && projection != null) {
            projection.addStressStiffness(stiffness, stresses);
        }
        Dense.mirror(stiffness);
        return new Response(force, stiffness, state, points, 0);
    }
}
