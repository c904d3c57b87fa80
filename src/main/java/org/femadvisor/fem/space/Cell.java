package org.femadvisor.fem.space;

import java.util.List;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Model;

/**
 * An element, or one of its faces, with its part of a space.
 *
 * @param functions in the order of the basis
 * @param coordinates the coefficients of the initial position, as x, y, z for each function
 */
public record Cell(int element, Basis basis, int[] functions, double[] coordinates) {
    /** Whether it has no other functions than those of its nodes. */
    public boolean nodal() {
        return basis instanceof NodalBasis;
    }

    /** See {@link Basis#points}. */
    public List<ShapePoint> points(List<ShapePoint> nodalRule) {
        return basis.points(nodalRule);
    }

    /** The coefficients of the position after some displacements. */
    public double[] displaced(double[] displacement) {
        return Vectors.plus(coordinates, 1, Dense.gather(displacement, translations()));
    }

    /** The three translations of each function. */
    public int[] translations() {
        return Model.translations(functions);
    }
}
