package org.femadvisor.fem.element;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.ElementType;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/** Loads on the volume of beams and shells, with the moments that offsets and cubic shapes give them. */
public final class StructuralLoads {
    private StructuralLoads() {}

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
        Skeleton.of(model, element, type)
                .lumps()
                .forEach(lump -> pose.addForce(
                        forces,
                        lump.place(),
                        load.at(pose.at(lump.place()).plus(model.mesh().position(nodes[0])))
                                .times(lump.volume() * intensity(model, element, load, lump.material()))));
        return Dense.gather(forces, Structural.own(type));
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
