package org.femadvisor.fem.assembly;

import java.util.function.BiConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.element.structural.StructuralLoads;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.space.Cell;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;
import org.jspecify.annotations.Nullable;

/** Gravity, spin or a force per volume b on some elements: f_a = int N_a b dV. */
record BodyLoad(Space space, Load.OnBody load) implements MechanicalLoad {
    @Override
    public void addForces(double[] forces, double magnitude, @Nullable Configuration state) {
        Model model = space.model();
        double[] displacement = MechanicalLoad.followed(state);
        boolean onMass = load.field() == Load.Field.ACCELERATION || load.field() == Load.Field.SPIN;
        for (int element : load.elements()) {
            double own = onMass && state != null
                    ? magnitude * Inertia.densityRatio(model, element, state.temperature())
                    : magnitude;
            if (StructuralLoads.acceptedBy(model, element)) {
                double[] unit = StructuralLoads.forces(model, element, load, displacement);
                Dense.scatter(forces, space.freedoms(element), Vectors.scaled(own, unit));
                continue;
            }
            Cell cell = space.cell(element);
            double[] now = state == null ? cell.coordinates() : state.coordinates(cell);
            if (model.pointMass(element) > 0 && load.field() != Load.Field.FORCE_PER_VOLUME) {
                Vec3 force = load.at(Vec3.of(now, 0)).times(magnitude * model.pointMass(element));
                Dense.scatter(forces, cell.translations(), force.toArray());
            } else if (hasVolume(element)) {
                Dense.scatter(forces, cell.translations(), onVolume(cell, own, now));
            }
        }
    }

    private boolean hasVolume(int element) {
        return space.model().material(element) != null
                && space.model().mesh().type(element).shape() != Shape.POINTS;
    }

    private double[] onVolume(Cell cell, double magnitude, double[] now) {
        Model model = space.model();
        double[] initial = cell.coordinates();
        double factor = load.field() == Load.Field.FORCE_PER_VOLUME
                ? magnitude
                : magnitude * Inertia.density(model, cell.element());
        double[] forces = new double[initial.length];
        ElementType type = model.mesh().type(cell.element());
        boolean uniform = type.family() == Family.SOLID && type.shape().simplex() && load.field() != Load.Field.SPIN;
        for (ShapePoint point : cell.points(uniform ? type.integrationPoints() : type.massPoints())) {
            double size = factor * point.measure(initial) * model.breadth(cell.element(), point.position(initial));
            MechanicalLoad.spread(forces, point, load.at(point.position(now)).times(size));
        }
        return forces;
    }

    /** A spin softens: it pulls the harder, the further a point moves from the axis. */
    @Override
    public void stiffness(double magnitude, double[] displacement, BiConsumer<int[], DMatrixRMaj> sum) {
        if (load.field() != Load.Field.SPIN) {
            return;
        }
        Model model = space.model();
        DMatrixRMaj across = CommonOps_DDRM.diag(-magnitude, -magnitude, -magnitude);
        Dense.addOuter(
                across, magnitude, load.direction().toArray(), load.direction().toArray());
        for (int element : load.elements()) {
            if (hasVolume(element)) {
                Cell cell = space.cell(element);
                DMatrixRMaj mass =
                        Inertia.integral(model, cell, model.mesh().type(element).massPoints(), ShapePoint::values);
                sum.accept(cell.translations(), Inertia.spread(mass, across));
            }
        }
    }

    /** Hands over the geometric stiffness that cubic beams owe to a load along them, which their mean axial force does not show. */
    void axialVariation(double magnitude, BiConsumer<int[], DMatrixRMaj> sum) {
        for (int element : load.elements()) {
            if (hasVolume(element) && space.model().mesh().type(element).formulation() == Formulation.CUBIC) {
                DMatrixRMaj matrix = StructuralLoads.axialVariation(space.model(), element, load);
                CommonOps_DDRM.scale(magnitude, matrix);
                sum.accept(space.freedoms(element), matrix);
            }
        }
    }
}
