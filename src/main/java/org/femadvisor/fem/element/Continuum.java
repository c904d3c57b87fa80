package org.femadvisor.fem.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.Medium;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.ElementType;
import org.femadvisor.fem.model.Family;
import org.femadvisor.fem.model.Formulation;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Every solid, plane and axisymmetric element, in total Lagrangian form: f = int B^T S dV and K = int B^T C B dV plus
 * the stress stiffness. Shape, quadrature and formulation are data.
 */
final class Continuum implements Element {
    private final Model model;
    private final int element;
    private final ElementType type;
    private final Medium medium;
    private final int[] freedoms;
    private final List<Sample> samples;
    private final List<MaterialLaw> laws = new ArrayList<>();
    private final @Nullable DMatrixRMaj projector;

    Continuum(Model model, int element, ElementType type, Medium medium) {
        this.model = model;
        this.element = element;
        this.type = type;
        this.medium = medium;
        freedoms = Elements.freedoms(model, element);
        samples = Sample.of(model, element, type);
        boolean planeStress = type.family() == Family.PLANE_STRESS;
        Frame orientation = Objects.requireNonNull(model.section(element)).orientation();
        for (Sample sample : samples) {
            laws.add(medium.law(
                    planeStress ? Medium.Restriction.PLANE_STRESS : Medium.Restriction.NONE,
                    orientation == null ? null : orientation.axesAt(sample.position())));
        }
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

    @Override
    public int[] freedoms() {
        return freedoms;
    }

    @Override
    public Response respond(Configuration configuration, Tangent tangent) {
        double[] displacement = Dense.gather(configuration.displacement(), freedoms);
        if (type.formulation() == Formulation.INCOMPATIBLE) {
            return condensed(configuration, displacement);
        }
        Response response = integrate(configuration, displacement, tangent);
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

    /** Finds the amplitudes of the incompatible modes by Newton's method, and condenses them. They end the state. */
    private Response condensed(Configuration configuration, double[] nodal) {
        int dimension = type.shape().dimension();
        int[] outer = IntStream.range(0, nodal.length).toArray();
        int[] inner = IntStream.range(nodal.length, nodal.length + dimension * dimension)
                .toArray();
        int offset = samples.size() * laws.get(0).stateSize();
        double[] all = Arrays.copyOf(nodal, nodal.length + inner.length);
        Dense.scatter(all, inner, configuration.committed(element, offset, inner.length));
        double size = model.mesh().radius(model.mesh().nodes(element));
        for (int iteration = 0; ; iteration++) {
            Response full = integrate(configuration, all, Tangent.CONSISTENT);
            DMatrixRMaj compliance = Dense.inverse(Dense.part(full.tangent(), inner, inner));
            double[] step = Dense.times(compliance, Dense.gather(full.force(), inner));
            boolean converged = Vectors.largest(step)
                    <= 1e-9 * Vectors.largest(Dense.gather(all, inner)) + 1e-13 * Vectors.largest(nodal) + 1e-17 * size;
            if (converged || iteration == 25 || Double.isNaN(step[0])) {
                DMatrixRMaj coupling = Dense.part(full.tangent(), inner, outer);
                double[] force =
                        Vectors.plus(Dense.gather(full.force(), outer), -1, Dense.transposedTimes(coupling, step));
                DMatrixRMaj stiffness = Dense.part(full.tangent(), outer, outer);
                Dense.addCongruent(stiffness, -1, coupling, compliance);
                double[] state = Arrays.copyOf(full.state(), offset + inner.length);
                System.arraycopy(all, nodal.length, state, offset, inner.length);
                return new Response(
                        converged || Vectors.largest(step) < 1e-9 * size ? force : Vectors.scaled(Double.NaN, force),
                        stiffness,
                        state,
                        full.points(),
                        0);
            }
            Dense.scatter(all, inner, Vectors.scaled(-1, step));
        }
    }

    private Response integrate(Configuration configuration, double[] displacement, Tangent tangent) {
        boolean finite = configuration.finite();
        int[] nodes = model.mesh().nodes(element);
        double[] initial = Extrapolation.temperatures(type, Elements.initialTemperatures(model, nodes));
        double[] temperature = Extrapolation.temperatures(type, Dense.gather(configuration.temperature(), nodes));
        List<Deformation> plain = new ArrayList<>(samples.size());
        samples.forEach(sample -> plain.add(Deformation.at(sample, displacement, finite)));
        VolumeProjection projection =
                projector == null ? null : new VolumeProjection(samples, plain, projector, finite);
        int size = tangent == Tangent.NONE ? 0 : displacement.length;
        int stateSize = laws.get(0).stateSize();
        DMatrixRMaj stiffness = new DMatrixRMaj(size, size);
        double[] force = new double[displacement.length];
        double[] state = new double[stateSize * samples.size()];
        List<double[]> stresses = new ArrayList<>(samples.size());
        List<PointResult> points = new ArrayList<>(samples.size());
        for (int p = 0; p < samples.size(); p++) {
            Sample sample = samples.get(p);
            Deformation deformation = projection == null ? plain.get(p) : projection.at(p);
            StressUpdate update = laws.get(p)
                    .update(
                            deformation.strain(),
                            new Conditions(
                                    temperature[p],
                                    medium.thermalStrain(initial[p], temperature[p]),
                                    configuration.committed(element, p * stateSize, stateSize),
                                    tangent));
            // A cell turned inside out has the same Green strain as its mirror image, so it must be refused here.
            Vectors.add(
                    force,
                    deformation.volumeRatio() > 0 ? sample.volume() : Double.NaN,
                    Dense.transposedTimes(deformation.operator(), update.stress()));
            if (size > 0) {
                Dense.addCongruent(stiffness, sample.volume(), deformation.operator(), update.tangent());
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
                    update.plasticStrain(),
                    update.energy()));
        }
        if (size > 0 && finite && projection != null) {
            projection.addStressStiffness(stiffness, stresses);
        }
        return new Response(force, stiffness, state, points, 0);
    }
}
