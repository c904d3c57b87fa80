package org.femadvisor.fem.element.structural;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.jspecify.annotations.Nullable;

/** Loads on the volume of beams and shells and along beams, with the moments that offsets and cubic shapes give them. */
public final class StructuralLoads {
    private StructuralLoads() {}

    /** Whether an element is a beam or shell whose material and section are known. */
    public static boolean acceptedBy(Model model, int element) {
        Section section = model.section(element);
        return model.mesh().family(element).structural()
                && model.mesh().type(element).shape() != Shape.POINTS
                && section != null
                && section.material() != null
                && section.across() != null;
    }

    private static double intensity(Model model, int element, Load.OnBody load, Material material) {
        return switch (load.field()) {
            case FORCE_PER_VOLUME -> 1;
            case FORCE_PER_LENGTH -> 1 / model.breadth(element, Vec3.ZERO);
            default -> Inertia.density(model, element, material);
        };
    }

    /** The forces on the element's freedoms, per magnitude. */
    public static double[] forces(Model model, int element, Load.OnBody load, double @Nullable [] displacement) {
        int[] nodes = model.mesh().nodes(element);
        ElementType type = model.mesh().type(element);
        Pose pose = new Pose(model.mesh(), nodes, displacement, displacement != null);
        double[] forces = new double[pose.size()];
        FibreModel.massPoints(model, element)
                .forEach(massPoint -> pose.addForce(
                        forces,
                        massPoint.place(),
                        load.at(pose.at(massPoint.place()).plus(model.mesh().position(nodes[0])))
                                .times(massPoint.volume() * intensity(model, element, load, massPoint.material()))));
        return Dense.gather(forces, Structural.own(type));
    }

    /** The forces on a beam's freedoms, per magnitude. */
    public static double[] forces(Model model, Load.OnBeam load, double @Nullable [] displacement) {
        ElementType type = model.mesh().type(load.element());
        Pose pose = new Pose(model.mesh(), model.mesh().nodes(load.element()), displacement, displacement != null);
        return Dense.gather(
                new BeamStrains(model, load.element(), type).forces(load, pose, pose), Structural.own(type));
    }

    /**
     * How those forces fall as the beam deforms, by central differences. The turning of the profile is left out, since it
     * would make the load on a ring in space look as if it were not conservative.
     */
    public static DMatrixRMaj stiffness(Model model, Load.OnBeam load, double[] displacement) {
        int[] nodes = model.mesh().nodes(load.element());
        ElementType type = model.mesh().type(load.element());
        BeamStrains beam = new BeamStrains(model, load.element(), type);
        double[] state = Pose.state(nodes, displacement);
        Pose pose = new Pose(state, model.mesh(), nodes, true);
        DMatrixRMaj matrix = new DMatrixRMaj(state.length, state.length);
        for (int column : Structural.own(type)) {
            for (int side = -1; side <= 1; side += 2) {
                double step = side * (column % 6 < 3 ? 1e-5 * model.mesh().radius(nodes) : 1e-5);
                double[] nudged = state.clone();
                nudged[column] += step;
                double[] forces = beam.forces(load, new Pose(nudged, model.mesh(), nodes, true), pose);
                for (int row = 0; row < forces.length; row++) {
                    matrix.add(row, column, -forces[row] / (2 * step));
                }
            }
        }
        return Dense.part(matrix, Structural.own(type), Structural.own(type));
    }

    /** The geometric stiffness of the part of a cubic beam's axial force that a load along it makes vary, per magnitude. */
    public static DMatrixRMaj axialVariation(Model model, int element, Load.OnBody load) {
        int[] nodes = model.mesh().nodes(element);
        ElementType type = model.mesh().type(element);
        Vec3 along = model.mesh()
                .position(nodes[1])
                .minus(model.mesh().position(nodes[0]))
                .unit();
        double perLength = load.at(model.mesh().centre(nodes)).dot(along)
                * model.breadth(element, Vec3.ZERO)
                * intensity(model, element, load, Objects.requireNonNull(model.material(element)));
        return Dense.part(
                new Pose(model.mesh(), nodes, null, false)
                        .curvature(
                                new BeamStrains(model, element, type).stretch(distance -> -perLength * distance),
                                false),
                Structural.own(type),
                Structural.own(type));
    }
}
