package org.femadvisor.fem.element.continuum;

import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The strains of one element at some displacements, with their first and second derivatives. */
interface Kinematics {
    /** How an element measures strain, whatever its displacements. */
    interface Kind {
        Kinematics at(double[] displacement, boolean finite);
    }

    /** The strain that the material feels at a point, and its operator B. */
    Deformation at(int point);

    /** The deformation there as the displacements alone give it. */
    Deformation compatible(int point);

    /** Adds one point's stress times the second derivative of its strain, if that strain depends on no other point. */
    default void addStressStiffness(DMatrixRMaj stiffness, int point, double[] stress) {}

    /** The same for all points together, if their strains depend on each other. */
    default void addCoupledStressStiffness(DMatrixRMaj stiffness, List<double[]> stresses) {}

    /** Whether the cell is turned inside out. It then has the Green strain of its mirror image, which the material cannot tell. */
    boolean inverted();
}
