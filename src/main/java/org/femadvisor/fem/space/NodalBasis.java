package org.femadvisor.fem.space;

import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;

/** The shape functions of a cell's nodes. Their quadrature is part of what the name of an element type means. */
public record NodalBasis(Shape shape) implements Basis {
    @Override
    public int degree() {
        return shape.quadratic() ? 2 : 1;
    }

    @Override
    public ShapePoint at(Vec3 natural, double weight) {
        return shape.at(natural, weight);
    }

    @Override
    public List<ShapePoint> points(List<ShapePoint> nodalRule) {
        return nodalRule;
    }
}
