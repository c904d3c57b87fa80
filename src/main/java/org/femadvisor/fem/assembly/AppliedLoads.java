package org.femadvisor.fem.assembly;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Attachments;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.element.StructuralLoads;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Step;
import org.jspecify.annotations.Nullable;

/** Turns a step's loads into consistent nodal forces, load stiffness and nodal temperatures. */
public final class AppliedLoads {
    private final Model model;
    private final Mesh mesh;
    private final Step step;

    public AppliedLoads(Model model, Step step) {
        this.model = model;
        this.mesh = model.mesh();
        this.step = step;
    }

    /** The forces on all freedoms of the undeformed model at a step time. */
    public double[] forces(double time) {
        return forces(time, null);
    }

    /** The same in a state, whose deformation and temperatures they may follow. */
    public double[] forces(double time, @Nullable Configuration state) {
        double[] forces = new double[model.freedomCount()];
        for (Load load : step.loads()) {
            add(forces, load, load.magnitude().at(time, step.timing()), state);
        }
        return forces;
    }

    /** Adds one load at a given magnitude. */
    public void add(double[] forces, Load load, double magnitude, @Nullable Configuration state) {
        if (magnitude == 0) {
            return;
        }
        double[] displacement = state != null && state.finite() ? state.displacement() : null;
        if (load instanceof Load.Force force && force.direction() < Model.FREEDOMS) {
            Dense.scatter(
                    forces,
                    IntStream.range(0, 3)
                            .map(k -> Model.freedom(force.node(), force.direction() / 3 * 3 + k))
                            .toArray(),
                    model.direction(force.node(), force.direction())
                            .times(magnitude)
                            .toArray());
        } else if (load instanceof Load.OnFace onFace) {
            int[] nodes = mesh.nodes(onFace.face());
            Dense.scatter(forces, Model.translations(nodes), onFace(onFace, magnitude, positions(nodes, displacement)));
        } else if (load instanceof Load.OnBeam onBeam && hasProfile(onBeam.element())) {
            Dense.scatter(
                    forces,
                    Elements.freedoms(model, onBeam.element()),
                    Vectors.scaled(magnitude, StructuralLoads.forces(model, onBeam, displacement)));
        } else if (load instanceof Load.OnBody onBody) {
            boolean onMass = onBody.field() == Load.Field.ACCELERATION || onBody.field() == Load.Field.SPIN;
            for (int element : onBody.elements()) {
                double own = onMass && state != null
                        ? magnitude * Inertia.densityRatio(model, element, state.temperature())
                        : magnitude;
                if (hasProfile(element)) {
                    Dense.scatter(
                            forces,
                            Elements.freedoms(model, element),
                            Vectors.scaled(own, StructuralLoads.forces(model, element, onBody, displacement)));
                } else if (Attachments.mass(model, element) > 0 && onBody.field() != Load.Field.FORCE_PER_VOLUME) {
                    int[] nodes = mesh.nodes(element);
                    Dense.scatter(
                            forces,
                            Model.translations(nodes),
                            onBody.at(Vec3.of(positions(nodes, displacement), 0))
                                    .times(magnitude * Attachments.mass(model, element))
                                    .toArray());
                } else if (hasVolume(element)) {
                    Dense.scatter(
                            forces,
                            Model.translations(mesh.nodes(element)),
                            onBody(onBody, element, own, displacement));
                }
            }
        }
    }

    /** Whether it is a beam or shell whose section is known. */
    private boolean hasProfile(int element) {
        Section section = model.section(element);
        return hasVolume(element) && mesh.family(element).structural() && section != null && section.across() != null;
    }

    private boolean hasVolume(int element) {
        return model.material(element) != null && mesh.type(element).shape() != Shape.POINTS;
    }

    private double[] positions(int[] nodes, double @Nullable [] displacement) {
        return displacement == null
                ? mesh.coordinates(nodes)
                : Vectors.plus(mesh.coordinates(nodes), 1, Dense.gather(displacement, Model.translations(nodes)));
    }

    private static void spread(double[] forces, ShapePoint point, Vec3 force) {
        for (int k = 0; k < forces.length; k++) {
            forces[k] += force.get(k % 3) * point.values()[k / 3] * point.weight();
        }
    }

    private double[] onFace(Load.OnFace load, double magnitude, double[] now) {
        Face face = load.face();
        double[] initial = mesh.coordinates(mesh.nodes(face));
        double[] sized = load.grows() ? now : initial;
        double[] forces = new double[now.length];
        Vec3 direction = load.direction();
        for (ShapePoint point : Quadrature.fine(mesh.shape(face))) {
            Vec3 unit = direction == null
                    ? point.normal(now).unit().times(face.side() == Face.TOP ? -1 : 1)
                    : load.follows() ? carried(direction, point, initial, now) : direction;
            spread(
                    forces,
                    point,
                    unit.times(magnitude
                            * point.measure(sized)
                            * (face.side() < 0 ? 1 : model.breadth(face.element(), point.position(sized)))));
        }
        return forces;
    }

    /** A direction turned as the face's normal and first tangent have turned. */
    private static Vec3 carried(Vec3 direction, ShapePoint point, double[] initial, double[] now) {
        Vec3 along = point.tangent(0, initial).unit();
        Vec3 normal = point.normal(initial).unit();
        Vec3 newAlong = point.tangent(0, now).unit();
        Vec3 newNormal = point.normal(now).unit();
        return newAlong.times(direction.dot(along))
                .plus(newNormal.times(direction.dot(normal)))
                .plus(newAlong.cross(newNormal).times(direction.dot(along.cross(normal))));
    }

    private double[] onBody(Load.OnBody load, int element, double magnitude, double @Nullable [] displacement) {
        int[] nodes = mesh.nodes(element);
        double[] coordinates = mesh.coordinates(nodes);
        double[] now = positions(nodes, displacement);
        double factor =
                load.field() == Load.Field.FORCE_PER_VOLUME ? magnitude : magnitude * Inertia.density(model, element);
        double[] forces = new double[coordinates.length];
        ElementType type = mesh.type(element);
        boolean even = type.family() == Family.SOLID && type.shape().simplex() && load.field() != Load.Field.SPIN;
        for (ShapePoint point : even ? type.integrationPoints() : type.massPoints()) {
            Vec3 field = load.at(point.position(now));
            spread(
                    forces,
                    point,
                    field.times(
                            factor * point.measure(coordinates) * model.breadth(element, point.position(coordinates))));
        }
        return forces;
    }

    /** Hands over, piece by piece, how the forces fall as the model deforms: follower loads and spin softening. */
    public void stiffness(double time, double[] displacement, BiConsumer<int[], DMatrixRMaj> sum) {
        for (Load load : step.loads()) {
            double magnitude = load.magnitude().at(time, step.timing());
            if (magnitude != 0 && load instanceof Load.OnFace onFace && (onFace.follows() || onFace.grows())) {
                int[] nodes = mesh.nodes(onFace.face());
                sum.accept(
                        Model.translations(nodes),
                        faceStiffness(onFace, magnitude, positions(nodes, displacement), 1e-5 * mesh.radius(nodes)));
            } else if (magnitude != 0 && load instanceof Load.OnBeam onBeam) {
                DMatrixRMaj matrix = StructuralLoads.stiffness(model, onBeam, displacement);
                CommonOps_DDRM.scale(magnitude, matrix);
                sum.accept(Elements.freedoms(model, onBeam.element()), matrix);
            } else if (magnitude != 0 && load instanceof Load.OnBody onBody && onBody.field() == Load.Field.SPIN) {
                DMatrixRMaj across = CommonOps_DDRM.diag(-magnitude, -magnitude, -magnitude);
                Dense.addOuter(
                        across,
                        magnitude,
                        onBody.direction().toArray(),
                        onBody.direction().toArray());
                Arrays.stream(onBody.elements())
                        .filter(this::hasVolume)
                        .forEach(element -> sum.accept(
                                Model.translations(mesh.nodes(element)), Inertia.mass(model, element, across)));
            }
        }
    }

    /** Hands over the geometric stiffness that cubic beams owe to loads along them, which their mean axial force does not show. */
    public void axialVariation(double time, BiConsumer<int[], DMatrixRMaj> sum) {
        for (Load.OnBody load : step.loads(Load.OnBody.class)) {
            Arrays.stream(load.elements())
                    .filter(element -> hasVolume(element) && mesh.type(element).formulation() == Formulation.CUBIC)
                    .forEach(element -> {
                        DMatrixRMaj matrix = StructuralLoads.axialVariation(model, element, load);
                        CommonOps_DDRM.scale(load.magnitude().at(time, step.timing()), matrix);
                        sum.accept(Elements.freedoms(model, element), matrix);
                    });
        }
    }

    /** By central differences, which are exact for a pressure: its forces are quadratic in the positions. */
    private DMatrixRMaj faceStiffness(Load.OnFace load, double magnitude, double[] now, double step) {
        DMatrixRMaj matrix = new DMatrixRMaj(now.length, now.length);
        for (int column = 0; column < now.length; column++) {
            double[] nudge = new double[now.length];
            nudge[column] = step;
            double[] fall = Vectors.plus(
                    onFace(load, magnitude, Vectors.plus(now, -1, nudge)),
                    -1,
                    onFace(load, magnitude, Vectors.plus(now, 1, nudge)));
            for (int row = 0; row < now.length; row++) {
                matrix.set(row, column, fall[row] / (2 * step));
            }
        }
        return matrix;
    }

    /** The nodes' temperatures at a step time, given those at its start. */
    public double[] temperatures(double time, double[] start, double[] conducted) {
        double share = Math.min(1, time / step.timing().period());
        double[] temperatures = Vectors.plus(start, share, Vectors.plus(conducted, -1, start));
        step.loads(Load.Temperature.class)
                .forEach(load -> temperatures[load.node()] =
                        load.magnitude().from(start[load.node()]).at(time, step.timing()));
        return temperatures;
    }
}
