package org.femadvisor.fem.element;

import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.space.Configuration;

/** One element, free of state. Its vectors and matrices are on the freedoms that {@link Space#freedoms} gives it. */
public interface Element {

    Response respond(Configuration configuration, Tangent tangent);

    /** The part of the tangent that is linear in the stress, for buckling. */
    DMatrixRMaj stressStiffness(Configuration configuration);

    /** The consistent mass. */
    DMatrixRMaj mass();
}
