package org.femadvisor.fem.element;

import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.material.Tangent;

/** One element, made on demand from the model and free of state. */
public interface Element {
    /** The global freedoms, in the order of the element's vectors and matrices. */
    int[] freedoms();

    Response respond(Configuration configuration, Tangent tangent);

    /** The part of the tangent that is linear in the stress, for buckling. */
    DMatrixRMaj stressStiffness(Configuration configuration);

    /** The consistent mass. */
    DMatrixRMaj mass();
}
