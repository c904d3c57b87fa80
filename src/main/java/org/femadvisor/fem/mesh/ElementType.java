package org.femadvisor.fem.mesh;

import java.util.List;

/**
 * An element name with the meaning that it has in the deck's dialect.
 *
 * @param nodeCount zero if any number of nodes will do
 * @param hybrid whether the pressure is a field of its own
 * @param standard false for variants with further physics or another interpolation than their family and shape say
 * @param thermal true for those whose only further physics is the conduction of heat
 */
public record ElementType(
        String name,
        Family family,
        Shape shape,
        int nodeCount,
        Formulation formulation,
        boolean hybrid,
        boolean standard,
        boolean thermal) {
    public ElementType with(Formulation other) {
        return new ElementType(name, family, shape, nodeCount, other, hybrid, standard, thermal);
    }

    /** Whether it is a surface in space, such as a shell or membrane, and so has a top and a bottom. */
    public boolean sheet() {
        return shape.dimension() == 2 && !family.plane();
    }

    /** The points for mass and body loads. A reduced quadratic box uses its own, as it does in CalculiX. */
    public List<ShapePoint> massPoints() {
        return shape.box() && shape.quadratic() ? integrationPoints() : Quadrature.fine(shape);
    }

    /** The points at which stress is computed and printed. */
    public List<ShapePoint> integrationPoints() {
        if (formulation == Formulation.SLENDER) {
            return Quadrature.SLENDER;
        }
        return formulation == Formulation.REDUCED
                ? Quadrature.of(shape, shape.quadratic() ? 2 : 1)
                : Quadrature.full(shape);
    }
}
