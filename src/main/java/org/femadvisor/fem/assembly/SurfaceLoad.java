package org.femadvisor.fem.assembly;

import java.util.function.BiConsumer;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.space.Cell;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;
import org.jspecify.annotations.Nullable;

/** A pressure or traction t on a face: f_a = int N_a t dA. */
record SurfaceLoad(Space space, Load.OnFace load) implements MechanicalLoad {
    /** The step of the central differences, as a share of the face's radius. */
    private static final double NUDGE = 1e-5;

    @Override
    public void addForces(double[] forces, double magnitude, @Nullable Configuration state) {
        Face face = load.face();
        Cell cell = space.cell(face);
        double[] now = state == null ? cell.coordinates() : state.coordinates(cell);
        Dense.scatter(forces, cell.translations(), forces(face, cell, magnitude, now));
    }

    private double[] forces(Face face, Cell cell, double magnitude, double[] now) {
        double[] sized = load.grows() ? now : cell.coordinates();
        double[] forces = new double[now.length];
        for (ShapePoint point : cell.points(Quadrature.fine(cell.basis().shape()))) {
            double size = magnitude * point.measure(sized) * space.model().breadth(face, point.position(sized));
            MechanicalLoad.spread(
                    forces,
                    point,
                    direction(face, point, cell.coordinates(), now).times(size));
        }
        return forces;
    }

    /** A pressure pushes into the face. A traction that follows turns as the face's normal and first tangent have turned. */
    private Vec3 direction(Face face, ShapePoint point, double[] initial, double[] now) {
        Vec3 direction = load.direction();
        if (direction == null) {
            return point.normal(now).unit().times(face.side() == Face.TOP ? -1 : 1);
        }
        if (!load.follows()) {
            return direction;
        }
        Vec3 along = point.tangent(0, initial).unit();
        Vec3 normal = point.normal(initial).unit();
        Vec3 newAlong = point.tangent(0, now).unit();
        Vec3 newNormal = point.normal(now).unit();
        return newAlong.times(direction.dot(along))
                .plus(newNormal.times(direction.dot(normal)))
                .plus(newAlong.cross(newNormal).times(direction.dot(along.cross(normal))));
    }

    @Override
    public void stiffness(double magnitude, double[] displacement, BiConsumer<int[], DMatrixRMaj> sum) {
        if (load.follows() || load.grows()) {
            Face face = load.face();
            Cell cell = space.cell(face);
            sum.accept(cell.translations(), stiffness(face, cell, magnitude, cell.displaced(displacement)));
        }
    }

    /** By central differences, which are exact for a pressure: its forces are quadratic in the positions. */
    private DMatrixRMaj stiffness(Face face, Cell cell, double magnitude, double[] now) {
        Mesh mesh = space.model().mesh();
        double step = NUDGE * mesh.radius(mesh.nodes(face));
        DMatrixRMaj matrix = new DMatrixRMaj(now.length, now.length);
        for (int column = 0; column < now.length; column++) {
            double[] nudge = new double[now.length];
            nudge[column] = step;
            double[] behind = forces(face, cell, magnitude, Vectors.plus(now, -1, nudge));
            double[] ahead = forces(face, cell, magnitude, Vectors.plus(now, 1, nudge));
            for (int row = 0; row < now.length; row++) {
                matrix.set(row, column, (behind[row] - ahead[row]) / (2 * step));
            }
        }
        return matrix;
    }
}
