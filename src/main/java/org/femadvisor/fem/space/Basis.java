package org.femadvisor.fem.space;

import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;

/**
 * The functions on one reference cell. They begin with those of the cell's nodes. Any further ones vanish at all nodes,
 * so that the coefficient of a node's function stays the value at that node.
 */
public interface Basis {
    Shape shape();

    /** The highest power of any one reference coordinate. */
    int degree();

    /** The values and derivatives of all functions at a point. */
    ShapePoint at(Vec3 natural, double weight);

    /**
     * The points at which to integrate what the nodes' functions alone would integrate with a given rule. By default it is
     * the Gauss rule that is exact for the product of two functions.
     */
    default List<ShapePoint> points(List<ShapePoint> nodalRule) {
        return Quadrature.of(shape(), degree() + (shape().box() || shape().dimension() == 1 ? 1 : 2)).stream()
                .map(point -> at(point.natural(), point.weight()))
                .toList();
    }
}
