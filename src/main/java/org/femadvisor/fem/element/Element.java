package org.femadvisor.fem.element;

import org.femadvisor.fem.material.Tangent;

/** One element, made on demand from the model and free of state. */
public interface Element {
    /** The global freedoms, in the order of the element's vectors and matrices. */
    int[] freedoms();

    Response respond(Configuration configuration, Tangent tangent);
}
