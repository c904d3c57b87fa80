package org.femadvisor.fem.element.structural;

import java.util.List;
import java.util.function.DoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;

/**
 * The transverse shear stiffness of a layered shell. The shear stress follows from equilibrium with the bending stress, and
 * the stiffness from its energy. One material gets 5/6 G t, and a sandwich about that of its core.
 */
final class LayerShear {
    /** A layer's share of the thickness, and its moduli in the direction of bending. */
    record Ply(double share, double modulus, double shear) {
        /** A layer as a function of the cosine between that direction and its material's first axis. */
        static DoubleFunction<Ply> of(double share, DMatrixRMaj moduli) {
            DMatrixRMaj compliance = Dense.inverse(moduli);
            DMatrixRMaj plane = Dense.inverse(Dense.part(compliance, new int[] {0, 1, 3}, new int[] {0, 1, 3}));
            return cosine -> {
                double along = cosine * cosine;
                double across = 1 - along;
                return new Ply(
                        share,
                        plane.get(0, 0) * along * along
                                + plane.get(1, 1) * across * across
                                + (2 * plane.get(0, 1) + 4 * plane.get(2, 2)) * along * across,
                        moduli.get(4, 4) * along + moduli.get(5, 5) * across);
            };
        }
    }

    private LayerShear() {}

    /** The shear force per shear strain and thickness. */
    static double modulus(List<Ply> plies) {
        double stretching = 0;
        double moment = 0;
        double top = 0;
        for (Ply ply : plies) {
            stretching += ply.modulus() * ply.share();
            moment += ply.modulus() * ply.share() * (top + ply.share() / 2);
            top += ply.share();
        }
        double bottom = -moment / stretching;
        double flow = 0;
        double bending = 0;
        double energy = 0;
        for (Ply ply : plies) {
            for (ShapePoint point : Quadrature.of(Shape.LINE2, 3)) {
                double height = bottom + ply.share() * (1 + point.natural().x()) / 2;
                double weight = point.weight() * ply.share() / 2;
                bending += weight * ply.modulus() * height * height;
                energy += weight
                        * Math.pow(flow + ply.modulus() * (bottom * bottom - height * height) / 2, 2)
                        / ply.shear();
            }
            flow -= ply.modulus() * ply.share() * (bottom + ply.share() / 2);
            bottom += ply.share();
        }
        return bending * bending / energy;
    }
}
